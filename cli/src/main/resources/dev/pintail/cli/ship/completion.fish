# Completion of pintail for fish. Generated from the commands' own declarations.

# Whether the cursor is in the argument of this number.
function __pintail_at
    test (count (commandline -opc)) -eq $argv[1]
end

# Whether the line runs this command. Without one, whether it runs the IDE.
function __pintail_runs
    set -l words (commandline -opc)
    set -l command ''
    for name in @COMMANDS@
        string match -q -- "$name *" "$words[2..3] "; and set command $name
    end
    test "$command" = "$argv"
end

@LINES@

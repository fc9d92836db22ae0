#compdef pintail
# Completion of pintail for zsh. Generated from the commands' own declarations.

local command name
local -a specs commands=(
@FIRST@
)

if ((CURRENT == 2)) && [[ $PREFIX != -* ]]; then
  _alternative 'commands:command:{_describe command commands}' 'files:file:_files'
  return
fi
for name in @COMMANDS@; do
  [[ "${words[2,CURRENT-1]} " != "$name "* ]] || command=$name
done
for name in $=command; do
  shift words
  ((CURRENT--))
done

case $command in
@CASES@
esac
_arguments -s -S : $specs

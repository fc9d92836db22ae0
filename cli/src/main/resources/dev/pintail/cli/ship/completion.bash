# Completion of pintail for bash. Generated from the commands' own declarations.

_pintail() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
  local command='' flags='' actions='' words='' paths='' value='' match
  # Bash splits --flag=value into three words.
  if [[ $current == = ]]; then
    current=
  elif [[ $previous == = ]]; then
    previous=${COMP_WORDS[COMP_CWORD - 2]}
  fi
  for match in @COMMANDS@; do
    [[ "${COMP_WORDS[*]:1:COMP_CWORD-1} " != "$match "* ]] || command=$match
  done

  case $command in
@CASES@
  esac

  if [[ $value ]]; then
    :
  elif [[ $current == -* ]]; then
    words=$flags paths=
  elif ((COMP_CWORD == 1)); then
    printf -v words '%s ' @FIRST@
  elif ((COMP_CWORD == 2)); then
    words=$actions
  fi

  COMPREPLY=()
  for match in $words; do
    [[ $match != "$current"* ]] || COMPREPLY+=("$match")
  done
  # Where nothing is offered, bash itself completes paths, with their quoting.
  if [[ ! $paths ]]; then
    compopt +o default 2>/dev/null
  elif ((${#COMPREPLY[@]})); then
    compopt -o filenames 2>/dev/null
    while IFS= read -r match; do COMPREPLY+=("$match"); done < <(compgen -f -- "$current")
  fi
  return 0
}

complete -o default -F _pintail pintail

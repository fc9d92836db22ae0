" Plays the scripts of scripts.json, each [lines, line, byte column, keys], and writes [lines, line, byte column] for each.
" The options are those that Pintail's Vim mode behaves as.
set encoding=utf-8 autoindent copyindent expandtab shiftwidth=4 tabstop=4 nojoinspaces backspace=indent,eol,start
set ignorecase smartcase nowrap nomore belloff=all noesckeys

" Vim would wait a second after each error message.
call test_override('ui_delay', 1)

" One function plays them all, because the end of a function forgets the last change and the last search.
function PlayAll()
  let results = []
  for [lines, line, column, keys] in json_decode(join(readfile('scripts.json')))
    enew!
    setlocal bufhidden=wipe undolevels=-1
    call setline(1, lines)
    setlocal undolevels=1000
    call cursor(line, column)
    call feedkeys(substitute(keys, "\x7f", "\<Del>", 'g'), 'ntx')
    call add(results, [getline(1, '$'), line('.'), col('.')])
  endfor
  call writefile([json_encode(results)], 'results.json')
endfunction

call PlayAll()
qall!

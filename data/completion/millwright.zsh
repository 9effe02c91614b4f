#compdef millwright millwright-cli
# The programs list the candidates themselves.

local line candidate description result=1 takes_files
local -a whole unfinished

for line in ${(f)"$(${(Q)~words[1]} --complete "${(@Q)words[2,CURRENT-1]}" "${(Q)PREFIX}" 2>/dev/null)"}; do
  candidate=${line%%$'\t'*}
  description=${line#*$'\t'}
  case $candidate in
    :files) takes_files=1 ;;
    *[:=]) unfinished+=("${candidate//:/\\:}${description:+:$description}") ;;
    *) whole+=("${candidate//:/\\:}${description:+:$description}") ;;
  esac
done

_describe millwright whole -- unfinished -S '' && result=0
if [[ -n $takes_files ]]; then
  compset -P 1 '--*='
  _files && result=0
fi
return result

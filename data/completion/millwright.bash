# shellcheck shell=bash
# Completion for millwright and millwright-cli, which list the candidates themselves.

_millwright() {
    local cur words cword candidate takes_files=false
    _get_comp_words_by_ref -n := cur words cword

    # Readline replaces only what follows the last colon or equals sign, which it passes as $2.
    local kept=${cur%"$2"}
    COMPREPLY=()
    while IFS=$'\t' read -r candidate _; do
        if [ "$candidate" = :files ]; then
            takes_files=true
        else
            COMPREPLY+=("${candidate#"$kept"}")
        fi
    done < <("${1/#\~/$HOME}" --complete "${words[@]:1:cword-1}" "${cur//\\/}" 2>/dev/null)

    # Readline completes the names of files only if it is offered nothing else.
    if $takes_files && { [ ${#COMPREPLY[@]} -eq 0 ] || compgen -f -- "$2" >/dev/null; }; then
        compopt -o default
        COMPREPLY=()
    fi
    [[ ${COMPREPLY[0]-} != *[:=] ]] || compopt -o nospace
}

complete -F _millwright millwright millwright-cli

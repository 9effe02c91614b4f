# Completion for millwright and millwright-cli, which list the candidates themselves.

function __millwright_complete
    set -l words (commandline --current-process --tokenize --cut-at-cursor)
    set -l typed (commandline --current-token --cut-at-cursor)
    for line in ($words[1] --complete $words[2..] "$typed" 2>/dev/null)
        if test "$line" = :files
            __fish_complete_path "$typed"
        else
            printf '%s\n' $line
        end
    end
end

set -l program (basename (status filename) .fish)
complete --command $program --no-files --arguments '(__millwright_complete)'

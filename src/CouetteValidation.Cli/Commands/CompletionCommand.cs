namespace CouetteValidation.Cli.Commands;

/// <summary>
/// Prints a script that makes a shell ask <see cref="Completer"/>. No script lists a name, so a saved one serves
/// later releases too.
/// </summary>
internal sealed class CompletionCommand()
    : LeafCommand("completion", "Print a script for tab completion in your shell.")
{
    private const string Bash = """
        # Completion of couette in bash. In ~/.bashrc: eval "$(couette completion bash)"
        _couette() {
            local line=${COMP_LINE:0:COMP_POINT} candidate
            # Bash replaces only what follows the last = or : of a word.
            local word=${line##* }
            local kept=${word%"$2"}
            COMPREPLY=()
            while IFS= read -r candidate; do
                COMPREPLY+=("${candidate#"$kept"}")
            done < <(couette '[suggest]' "${line#* }" 2>/dev/null)
        }
        complete -o default -F _couette couette
        """;

    private const string Zsh = """
        # Completion of couette in zsh. In ~/.zshrc, after compinit: eval "$(couette completion zsh)"
        _couette() {
            local -a candidates
            candidates=(${(f)"$(couette '[suggest]' "${words[2,CURRENT-1]} $PREFIX" 2>/dev/null)"})
            if (( $#candidates )); then
                compadd -Q -- $candidates
            else
                compset -P '*[=,]'
                _files
            fi
        }
        compdef _couette couette
        """;

    private const string Fish = """
        # Completion of couette in fish. In ~/.config/fish/config.fish: couette completion fish | source
        function __couette_candidates
            set -l earlier (commandline -opc)
            set -e earlier[1]
            set -l word (commandline -ct)
            set -l candidates (couette '[suggest]' "$earlier $word" 2>/dev/null)
            if set -q candidates[1]
                printf '%s\n' $candidates
            else
                __fish_complete_path "$word"
            end
        end
        complete -c couette -f -a '(__couette_candidates)'
        """;

    private const string Powershell = """
        # Completion of couette in PowerShell. In $PROFILE:
        #   couette completion powershell | Out-String | Invoke-Expression
        Register-ArgumentCompleter -Native -CommandName couette -ScriptBlock {
            param($word, $command, $cursor)
            $position = $cursor - $command.Extent.StartOffset
            $line = $command.ToString().PadRight($position).Substring(0, $position)
            # PowerShell replaces only what follows the last comma of a word.
            $kept = ($line -split ' ')[-1].LastIndexOf(',') + 1
            couette '[suggest]' $line 2>$null | ForEach-Object { $_.Substring($kept) }
        }
        """;

    private enum ShellKind
    {
        Bash,
        Zsh,
        Fish,
        Powershell,
    }

    public override string Example => "couette completion bash >> ~/.bashrc";

    protected override Argument<string> Argument =>
        new("SHELL")
        {
            HelpName = "SHELL",
            Description = "Your shell: bash, zsh, fish or powershell.",
            CompletionSources = { _ => Choices.NamesOf<ShellKind>() },
        };

    public override int Run(Session session)
    {
        string script = Choices.Parse<ShellKind>(session.Given.Argument()!, "shell") switch
        {
            ShellKind.Bash => Bash,
            ShellKind.Zsh => Zsh,
            ShellKind.Fish => Fish,
            _ => Powershell,
        };

        // A checkout on Windows may have given this file other line ends.
        session.Host.Output.Write(script.ReplaceLineEndings("\n") + "\n");
        return ExitStatus.Done;
    }
}

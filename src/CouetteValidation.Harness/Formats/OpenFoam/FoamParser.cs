namespace CouetteValidation.Harness.Formats.OpenFoam;

/// <summary>
/// Reads an OpenFOAM file with its includes and macros. It runs nothing and reads no environment variable: what would
/// need either becomes a <see cref="FoamUnknown"/>.
/// </summary>
internal sealed class FoamParser
{
    // Each is far beyond a real case's, and ends a file that includes or doubles itself without end.
    private const int DeepestInclude = 16;
    private const int MostIncludes = 200;
    private const int DeepestNesting = 100;
    private const int MostCopies = 1_000_000;

    // About the faces of two million cells, and a gigabyte of memory.
    private const int MostItems = 40_000_000;

    private readonly CaseFolder folder;
    private readonly FoamScopes scopes;
    private FoamScanner scanner;
    private BinaryLayout? binary;
    private long bytesRead;
    private long itemCount;
    private long copyCount;
    private int includeCount;
    private int includeDepth;
    private int nesting;
    private int openConditions;

    private FoamParser(CaseFolder folder, string path, FoamDictionary root)
    {
        this.folder = folder;
        scopes = new FoamScopes(root);
        scanner = Open(path);
    }

    public static FoamDictionary Read(CaseFolder folder, string path)
    {
        var root = new FoamDictionary(path);
        new FoamParser(folder, path, root).ReadEntries(TokenKind.End);
        return root;
    }

    private FoamScanner Open(string path)
    {
        byte[] bytes = CaseFolder.Bytes(path);
        bytesRead += bytes.Length;
        return bytesRead <= InputFile.Largest ? new FoamScanner(path, bytes) : throw InputFile.TooLarge(path);
    }

    private void ReadEntries(TokenKind closing)
    {
        List<FoamItem> count = [];
        for (FoamToken token = scanner.Next(); token.Kind != closing; token = scanner.Next())
        {
            if (token.IsDirective)
                ReadDirective(token.Text);
            else if (token.IsMacro)
                ReadMacro(token.Text);
            else if (token.Kind is TokenKind.Word or TokenKind.Quoted)
                ReadEntry(token);
            else if (token.Kind == TokenKind.Number && closing == TokenKind.CloseBrace)
                ReadEntry(new FoamToken(TokenKind.Word, Invariant($"{token.Number}")));
            else if (token.Kind == TokenKind.Number)
                count = [new FoamNumber(token.Number)];
            else if (token.Kind == TokenKind.OpenList || (token.Kind == TokenKind.OpenBrace && count.Count > 0))
                scopes.Current.Body.Add(ReadList(token, count, binary?.BodyType));
            // Many releases take a brace too many for the end of the file.
            else if (token.Kind == TokenKind.CloseBrace)
                return;
            else if (token.Kind != TokenKind.Semicolon)
                throw scanner.Fault("the braces or brackets do not match");
        }
    }

    private void ReadEntry(FoamToken key)
    {
        string place = scanner.Place;
        List<FoamItem> value = [];
        FoamToken token = scanner.Next();
        if (token.Kind == TokenKind.OpenBrace)
            value.Add(ReadDictionary());
        else
            ReadItems(token, value, TokenKind.Semicolon);

        if (key.Text == "FoamFile" && value is [FoamDictionary header])
            binary = header.Word("format") == "binary" ? new BinaryLayout(header) : null;
        Define(new FoamEntry(key.Text, value, place) { IsPattern = key.Kind == TokenKind.Quoted });
    }

    private void Define(FoamEntry entry)
    {
        if (openConditions > 0)
            entry = entry with { Items = [FoamUnknown.Code("#if")] };
        Merge(scopes.Current, entry);
    }

    /// <summary>A later entry replaces an earlier one, but two dictionaries are joined.</summary>
    private void Merge(FoamDictionary target, FoamEntry entry)
    {
        if (target.Exactly(entry.Key)?.Dictionary is { } earlier && entry.Dictionary is { } later)
        {
            // A macro may share the earlier one, so it is left as it is.
            var joined = new FoamDictionary(earlier.Place);
            joined.Gaps.AddRange(earlier.Gaps.Union(later.Gaps));
            Descend();
            foreach (FoamEntry each in earlier.Entries.Concat(later.Entries))
            {
                CountCopies(1);
                Merge(joined, each);
            }

            nesting--;
            entry = entry with { Items = [joined] };
        }

        target.Set(entry);
    }

    private FoamDictionary ReadDictionary()
    {
        var dictionary = new FoamDictionary(scanner.Path);
        Descend();
        scopes.Enter(dictionary);
        ReadEntries(TokenKind.CloseBrace);
        scopes.Leave();
        nesting--;
        return dictionary;
    }

    private void ReadItems(FoamToken first, List<FoamItem> items, TokenKind closing)
    {
        Descend();
        for (FoamToken token = first; token.Kind != closing; token = scanner.Next())
            ReadItem(token, items);
        nesting--;
    }

    private void ReadItem(FoamToken token, List<FoamItem> items)
    {
        CountItems(1);
        bool isRepeat = token is { Kind: TokenKind.OpenBrace, IsJoined: true } && items is [.., FoamNumber];
        if (token.IsMacro)
            items.AddRange(Expand(token.Text));
        else if (token is { Kind: TokenKind.Word, Text: ['-', '$', ..] })
            items.Add(Negated(token.Text[1..]));
        else if (token.IsDirective)
            items.Add(ReadDirectiveValue(token.Text));
        else if (token.Kind == TokenKind.OpenList || isRepeat)
            items.Add(ReadList(token, items, ListType(items)));
        else
            items.Add(
                token.Kind switch
                {
                    TokenKind.Number => new FoamNumber(token.Number),
                    TokenKind.Word or TokenKind.Quoted => new FoamWord(token.Text),
                    TokenKind.Unit => new FoamUnit(token.Text),
                    TokenKind.Code => FoamUnknown.Code("#{"),
                    TokenKind.OpenBrace => ReadDictionary(),
                    TokenKind.End => throw scanner.Fault("the file ends in the middle of an entry"),
                    _ => throw scanner.Fault("a semicolon or a bracket is missing"),
                }
            );
    }

    private static string? ListType(List<FoamItem> before) =>
        before is [.., FoamWord type, FoamNumber] && type.Text.StartsWith("List<", StringComparison.Ordinal)
            ? type.Text["List<".Length..].TrimEnd('>')
            : null;

    /// <summary>Reads (a b), 2(a b) or 2{a}. The list's length is taken off the items before it.</summary>
    private FoamItem ReadList(FoamToken opening, List<FoamItem> before, string? type)
    {
        int? count = null;
        if (before is [.., FoamNumber { Value: >= 0 and <= int.MaxValue } length] && (opening.IsJoined || type != null))
        {
            count = (int)length.Value;
            before.RemoveAt(before.Count - 1);
        }

        List<FoamItem> items = [];
        if (opening.Kind == TokenKind.OpenBrace)
        {
            ReadItems(scanner.Next(), items, TokenKind.CloseBrace);
            if (count is not { } times || items is not [FoamItem repeated])
                throw scanner.Fault("a list in braces needs a length and one value");
            CountItems(times);
            items = [.. Enumerable.Repeat(repeated, times)];
        }
        else if (binary is not null && count is { } stored && BinaryLayout.Width(type) is not null)
            return binary.Read(scanner, type!, stored);
        else
            ReadItems(scanner.Next(), items, TokenKind.CloseList);

        return items.TrueForAll(item => item is FoamNumber)
            ? new FoamNumbers([.. items.Select(item => ((FoamNumber)item).Value)])
            : new FoamList(items);
    }

    private IReadOnlyList<FoamItem> Expand(string macro)
    {
        if (macro is ['$', '{', ..])
            return [FoamUnknown.Code("#eval")];
        if (scopes.Find(macro[1..]) is not { } entry)
            return [new FoamUnknown($"{InputFile.Quote(macro)}, which the case's files do not define")];
        CountCopies(entry.Items.Count);
        return entry.Items;
    }

    private FoamItem Negated(string macro) =>
        Expand(macro) switch
        {
            [FoamNumber number] => new FoamNumber(-number.Value),
            [FoamUnknown unknown] => unknown,
            _ => FoamUnknown.Code("#neg"),
        };

    /// <summary>In place of a keyword, a macro stands for that keyword, or for the entries of a dictionary.</summary>
    private void ReadMacro(string macro)
    {
        IReadOnlyList<FoamItem> value = Expand(macro);
        if (value is [FoamWord key])
            ReadEntry(new FoamToken(TokenKind.Word, key.Text));
        if (value is [FoamUnknown unknown])
            scopes.Current.Gaps.Add(unknown.Cause);
        if (value is not [FoamDictionary source])
            return;
        foreach (FoamEntry entry in source.Entries.ToArray())
        {
            CountCopies(1);
            Define(entry);
        }
    }

    private FoamItem ReadDirectiveValue(string directive)
    {
        FoamToken argument = scanner.Next();
        if (directive == "#neg" && argument.IsMacro)
            return Negated(argument.Text);
        int depth = argument.Kind == TokenKind.OpenBrace ? 1 : 0;
        while (depth > 0)
        {
            depth += scanner.Next().Kind switch
            {
                TokenKind.OpenBrace => 1,
                TokenKind.CloseBrace => -1,
                TokenKind.End => throw scanner.Fault("'{' is never closed"),
                _ => 0,
            };
        }

        return FoamUnknown.Code(directive);
    }

    private void ReadDirective(string directive)
    {
        switch (directive)
        {
            case "#include":
                Include(scanner.Next().Text, isOptional: false);
                break;
            case "#includeIfPresent" or "#sinclude":
                Include(scanner.Next().Text, isOptional: true);
                break;
            case "#includeFunc":
                scanner.SkipCall();
                break;
            // OpenFOAM's own etc folder holds settings for solvers, sampling and constraint patches, and no condition.
            case "#includeEtc" or "#sincludeEtc" or "#inputMode" or "#message":
                scanner.Next();
                break;
            case "#remove":
                Remove();
                break;
            case "#if" or "#ifeq":
                openConditions++;
                scanner.SkipLine();
                break;
            case "#elif":
                scanner.SkipLine();
                break;
            case "#endif":
                openConditions--;
                break;
            case "#else" or "#merge" or "#warn" or "#error" or "#print" or "#dump":
                break;
            case "#default" or "#overwrite":
                ReadEntryUnmerged(keepsEarlier: directive == "#default");
                break;
            case "#includeModel" or "#includeConstraint":
                scanner.SkipCall();
                scopes.Current.Gaps.Add(FoamUnknown.Code(directive).Cause);
                break;
            default:
                // A directive that stands alone has no argument: the next line is another entry.
                if (!scanner.IsAtEndOfStatement())
                    ReadDirectiveValue(directive);
                scopes.Current.Gaps.Add(FoamUnknown.Code(directive).Cause);
                break;
        }
    }

    private void ReadEntryUnmerged(bool keepsEarlier)
    {
        FoamToken key = scanner.Next();
        FoamEntry? earlier = scopes.Current.Exactly(key.Text);
        if (earlier?.Dictionary is not null)
            scopes.Current.Remove(key.Text);
        ReadEntry(key);
        if (keepsEarlier && earlier is not null)
            scopes.Current.Set(earlier);
    }

    private void Remove()
    {
        List<FoamItem> argument = [];
        ReadItem(scanner.Next(), argument);
        IEnumerable<FoamItem> keys = argument is [FoamList list] ? list.Items : argument;
        foreach (FoamWord key in keys.OfType<FoamWord>())
            scopes.Current.Remove(key.Text);
    }

    private void Include(string name, bool isOptional)
    {
        if (folder.Included(name, scanner.Path) is not { } path)
        {
            if (!isOptional)
                scopes.Current.Gaps.Add($"the included file {InputFile.Quote(name)}, which is not there");
            return;
        }

        if (++includeDepth > DeepestInclude || ++includeCount > MostIncludes)
            throw new InputException(
                Invariant($"{scanner.Place}: #include goes more than {DeepestInclude} files deep, or takes in more ")
                    + Invariant($"than {MostIncludes}. Check that no file includes itself.")
            );
        FoamScanner outer = scanner;
        BinaryLayout? outerLayout = binary;
        scanner = Open(path);
        ReadEntries(TokenKind.End);
        scanner = outer;
        binary = outerLayout;
        includeDepth--;
    }

    private void Descend()
    {
        if (++nesting > DeepestNesting)
            throw scanner.Fault(Invariant($"brackets are nested more than {DeepestNesting} deep"));
    }

    private void CountCopies(int count)
    {
        copyCount += count;
        if (copyCount > MostCopies)
            throw scanner.Fault("its macros expand to more than a million items");
    }

    private void CountItems(int count)
    {
        itemCount += count;
        if (itemCount > MostItems)
            throw new InputException($"{scanner.Path} has too many values. Sample a profile, and assess that file.");
    }
}

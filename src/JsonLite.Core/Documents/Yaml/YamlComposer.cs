using System.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace JsonLite.Documents.Yaml;

/// <summary>Builds the values of a YAML text from the parser's events, and resolves aliases and merge keys.</summary>
internal sealed class YamlComposer(string text, Origin origin, JsonLimits limits)
{
    private const string MergeKey = "<<";

    private readonly string _text = text;
    private readonly OldLineBreaks _oldBreaks = new(text);
    private readonly Dictionary<AnchorName, Anchored> _anchors = [];

    // The bytes that the values so far take as JSON, with each alias written out.
    private long _size;
    private LineAndColumn _lastPlace = new(Line: 1, Column: 1);

    private Parser Events => field ??= new Parser(new StringReader(_oldBreaks.Hidden()));

    /// <summary>Reads the text's one document, or gives null if it has none.</summary>
    public YamlValue? ReadDocument()
    {
        Take();
        if (!TryTake<DocumentStart>())
        {
            return null;
        }

        var root = ReadValue(Take(), depth: 0);
        Take();
        RefuseFurtherDocuments();
        return root;
    }

    private static LineAndColumn PlaceOf(Mark mark) => new((int)mark.Line, (int)mark.Column);

    // A file may end with "---", which starts a document that holds nothing.
    private void RefuseFurtherDocuments()
    {
        while (TryTake<DocumentStart>())
        {
            if (Take() is not Scalar { Value: "" })
            {
                throw Invalid(_lastPlace, "a second document starts here, and a file may hold only one");
            }

            Take();
        }
    }

    private YamlValue ReadValue(ParsingEvent first, int depth)
    {
        CallStack.EnsureRoom();
        if (first is AnchorAlias alias)
        {
            return Resolve(alias, depth);
        }

        if (first is not NodeEvent node)
        {
            throw Invalid(PlaceOf(first.Start), "a value is missing here");
        }

        // An alias inside this value must not find an earlier anchor of the same name.
        var anchor = node.Anchor;
        _anchors.Remove(anchor);

        var sizeBefore = _size;
        var place = PlaceOf(first.Start);
        YamlValue value = first switch
        {
            Scalar scalar => ReadScalar(scalar, place),
            SequenceStart => ReadList(place, depth + 1),
            MappingStart => ReadMapping(place, depth + 1),
            _ => throw new InvalidOperationException($"The event {first} does not start a value."),
        };

        if (!anchor.IsEmpty)
        {
            _anchors.TryAdd(anchor, new Anchored(value, _size - sizeBefore));
        }

        return value;
    }

    private YamlValue Resolve(AnchorAlias alias, int depth)
    {
        var place = PlaceOf(alias.Start);
        if (!_anchors.TryGetValue(alias.Value, out var anchored))
        {
            var name = JsonText.Printable(alias.Value.Value);
            throw Invalid(place, $"the alias *{name} needs a value with the anchor &{name} that ends before it");
        }

        CheckDepth(depth + anchored.Value.Height, place);
        _size += anchored.Size;
        if (_size > limits.MaxBytes)
        {
            throw SyntaxErrors.AliasesTooLarge(PositionOf(place), limits);
        }

        return anchored.Value;
    }

    private YamlScalar ReadScalar(Scalar scalar, LineAndColumn place)
    {
        var content = _oldBreaks.Restore(scalar.Value);
        var json = CoreSchema.ToJson(content, scalar.Tag, scalar.Style);
        if (json is null)
        {
            throw Invalid(place, $"{JsonText.Quote(content)} does not have the type that its tag names");
        }

        // One more byte is for the comma or colon after it.
        _size += Encoding.UTF8.GetByteCount(json) + 1;
        return new YamlScalar(place, content, json);
    }

    private YamlList ReadList(LineAndColumn place, int depth)
    {
        CheckDepth(depth, place);
        _size += "[]".Length;

        List<YamlValue> items = [];
        while (!TryTake<SequenceEnd>())
        {
            items.Add(ReadValue(Take(), depth));
        }

        return new YamlList(place, items);
    }

    private YamlMapping ReadMapping(LineAndColumn place, int depth)
    {
        CheckDepth(depth, place);
        _size += "{}".Length;

        List<YamlMember> members = [];
        List<YamlMember> merged = [];
        HashSet<string> keys = [];
        while (!TryTake<MappingEnd>())
        {
            var keyEvent = Take();
            var key = ReadKey(keyEvent, depth);
            if (!keys.Add(key.Text))
            {
                throw SyntaxErrors.RepeatedKey(PositionOf(PlaceOf(keyEvent.Start)), key.Text);
            }

            var value = ReadValue(Take(), depth);
            if (keyEvent is Scalar { Value: MergeKey, Style: ScalarStyle.Plain })
            {
                merged = MembersToMerge(value, key.Place);
            }
            else
            {
                members.Add(new YamlMember(key, value));
            }
        }

        // The mapping's own keys win over merged ones, and of those the first wins.
        members.AddRange(merged.Where(member => keys.Add(member.Key.Text)));
        return new YamlMapping(place, members);
    }

    private YamlScalar ReadKey(ParsingEvent first, int depth)
    {
        if (ReadValue(first, depth) is YamlScalar key)
        {
            return key;
        }

        const string Cause = "this key is a list or a mapping, which JSON cannot hold; put it in quotes";
        throw Invalid(PlaceOf(first.Start), Cause);
    }

    private List<YamlMember> MembersToMerge(YamlValue value, LineAndColumn place)
    {
        if (value is YamlMapping mapping)
        {
            return mapping.Members;
        }

        if (value is YamlList list && list.Items.TrueForAll(item => item is YamlMapping))
        {
            return [.. list.Items.Cast<YamlMapping>().SelectMany(item => item.Members)];
        }

        throw Invalid(place, "the merge key << needs a mapping, or a list of mappings");
    }

    private void CheckDepth(int depth, LineAndColumn place)
    {
        if (depth > limits.MaxDepth)
        {
            throw SyntaxErrors.TooDeep(PositionOf(place), limits.MaxDepth);
        }
    }

    private bool TryTake<TEvent>()
        where TEvent : ParsingEvent
    {
        if (Events.Current is not TEvent)
        {
            return false;
        }

        Take();
        return true;
    }

    /// <summary>Gives the parser's current event, and moves on to the next.</summary>
    private ParsingEvent Take()
    {
        if (Events.Current is null)
        {
            Advance();
        }

        var current = Events.Current ?? throw Invalid(_lastPlace, "the text ends too early");
        _lastPlace = PlaceOf(current.Start);
        Advance();
        return current;
    }

    private void Advance()
    {
        try
        {
            Events.MoveNext();
        }
        catch (YamlException error)
        {
            throw Explain(error);
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            // The parser fails in these ways on some broken texts, such as one with a bracket that is never closed.
            throw Invalid(_lastPlace, "what follows cannot be read; look for a bracket or quote that is not closed");
        }
    }

    private JsonLiteException Explain(YamlException error)
    {
        var message = error.Message;
        if (message.Contains(" tab ", StringComparison.Ordinal))
        {
            return Invalid(FindIndentingTab(PlaceOf(error.End)), "a tab cannot indent a line; use spaces");
        }

        // The parser writes a sentence, which here follows a colon.
        var cause = char.ToLowerInvariant(message[0]) + message[1..].TrimEnd('.');
        return Invalid(PlaceOf(error.Start), JsonText.Printable(cause));
    }

    // The parser can point at a key some lines above the tab.
    private LineAndColumn FindIndentingTab(LineAndColumn from)
    {
        var lines = _text.Split('\n');
        for (var index = from.Line - 1; index < lines.Length; index++)
        {
            var line = lines[index];
            if (line.TrimStart(' ').StartsWith('\t'))
            {
                return new LineAndColumn(index + 1, line.IndexOf('\t') + 1);
            }
        }

        return from;
    }

    private JsonLiteException Invalid(LineAndColumn place, string cause) => SyntaxErrors.At(PositionOf(place), cause);

    private SourcePosition PositionOf(LineAndColumn place) =>
        SourcePosition.StartOf(origin with { FirstLine = place.Line, Indent = place.Column - 1 });

    /// <summary>A value that has an anchor, and the number of bytes that each alias of it adds.</summary>
    private sealed record Anchored(YamlValue Value, long Size);
}

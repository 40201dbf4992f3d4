using Json.Path;
using JsonLite.Documents;

namespace JsonLite.Paths;

/// <summary>Reads a path into segments.</summary>
/// <remarks>
/// A path has three spellings: JSONPath (<c>$.items[0]</c>), the same without its start (<c>items[0]</c>), and a JSON
/// Pointer (<c>/items/0</c>), which <see cref="PointerParser"/> reads. The first two get their <c>$</c>, are respelt by
/// <see cref="StrictPathWriter"/>, and are parsed by JsonPath.Net. Its selectors then become our own, which work on a
/// <see cref="Documents.Node"/>.
/// </remarks>
internal static class PathParser
{
    private const string Examples = "Write it like items[0].sku, $..id, $['any key'] or /items/0/sku";

    public static Segment[] Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var path = text.Trim(' ', '\t', '\r', '\n');
        if (path == "")
        {
            throw PathErrors.Malformed(text, "it is empty; write $ for the whole document");
        }

        if (path.StartsWith('/'))
        {
            return PointerParser.Parse(text);
        }

        var strict = StrictPathWriter.Respell(WithRoot(path, text), text);
        var parsed = ParseStrict(strict, text);
        return parsed.Segments.Select(segment => ToSegment(segment, text)).ToArray();
    }

    private static string WithRoot(string path, string written)
    {
        if (StartsWithRoot(path))
        {
            return path;
        }

        if (path.StartsWith('[') || path.StartsWith("..", StringComparison.Ordinal))
        {
            return "$" + path;
        }

        if (path.StartsWith('.'))
        {
            throw PathErrors.Malformed(written, "it starts with a dot; write $.name, or the name alone");
        }

        return "$." + path;
    }

    // A key can start with a dollar too, as "$id" does.
    private static bool StartsWithRoot(string path)
    {
        if (!path.StartsWith('$'))
        {
            return false;
        }

        return path.Length == 1 || path[1] is '.' or '[' or ' ';
    }

    private static JsonPath ParseStrict(string strict, string written)
    {
        try
        {
            return JsonPath.Parse(strict);
        }
        catch (PathParseException error)
        {
            var cause = JsonText.Printable(error.Message.TrimEnd('.'));
            throw PathErrors.Malformed(written, $"{cause}. {Examples}");
        }
        catch (Exception error) when (error is not JsonLiteException)
        {
            // JsonPath.Net does not check for these two, so it fails on them with errors that mean nothing to a user.
            throw PathErrors.Malformed(written, $"it ends too soon, or a number in it is too large. {Examples}");
        }
    }

    private static Segment ToSegment(PathSegment segment, string written)
    {
        var selectors = segment.Selectors.Select(selector => ToSelector(selector, written));
        return new Segment(segment.IsRecursive, selectors.ToArray());
    }

    private static Selector ToSelector(ISelector selector, string written) => selector switch
    {
        NameSelector key => new Selector.Child(key.Name, index: null),
        IndexSelector item => new Selector.Child(name: null, item.Index),
        SliceSelector slice => new Selector.Slice(slice.Start, slice.End, slice.Step ?? 1),
        FilterSelector filter => new Selector.Filter(filter, written),
        WildcardSelector => new Selector.Wildcard(),
        _ => throw new InvalidOperationException($"The path \"{written}\" has a selector of an unknown kind."),
    };
}

using System.Text.RegularExpressions;
using JsonLite.Documents;

namespace JsonLite.Baselines;

/// <summary>
/// The text around an array's items or an object's members, cut so that each child has its own comments and no comma.
/// A child's lead is the line breaks, comments and indentation before it. Its tail is the rest of its last line.
/// </summary>
internal sealed partial class ContainerText
{
    // There is a gap before each child, and one more before the closing bracket.
    private readonly List<Gap> _gaps = [];

    /// <param name="container">An array or object that has at least one child.</param>
    public ContainerText(Node container)
    {
        var document = container.Document;
        var gapStart = container.Source.Offset + 1;
        foreach (var child in container.Children)
        {
            _gaps.Add(ReadGap(document.TextBetween(gapStart, child.KeySource.Offset)));
            gapStart = child.End;
        }

        IsOnOneLine = !_gaps[^1].Lead.Contains('\n');

        var lastGap = ReadGap(document.TextBetween(gapStart, container.End - 1));
        _gaps.Add(lastGap);
        HasTrailingComma = lastGap.HadComma;
        Opening = (char)container.Raw[0] + _gaps[0].Tail;
        Closing = lastGap.Lead + (char)container.Raw[^1];
    }

    /// <summary>The opening bracket, with any comment that ends its line.</summary>
    public string Opening { get; }

    /// <summary>The closing bracket, with the line breaks, comments and indentation before it.</summary>
    public string Closing { get; }

    public bool HasTextAfterOpeningBracket => _gaps[0].Tail.Length > 0;

    public bool HasTrailingComma { get; }

    /// <summary>Whether the children share a line, judging by the last of them.</summary>
    public bool IsOnOneLine { get; }

    /// <summary>A member's key and colon as they were written. An item has no label.</summary>
    public static string LabelOf(Node child) => child.Document.TextBetween(child.KeySource.Offset, child.Source.Offset);

    public string TailOf(Node child) => _gaps[child.Position + 1].Tail;

    /// <summary>The lead that one of the children gets when it comes to stand at an index.</summary>
    public string LeadAfterMove(Node child, int index)
    {
        // On one line the space between children belongs to the place, not to the child.
        var ownLead = _gaps[child.Position].Lead;
        var isOnlySpaces = ownLead.Trim(' ').Length == 0;
        if (IsOnOneLine && isOnlySpaces)
        {
            return SpaceOnOneLine(index);
        }

        return ownLead;
    }

    /// <summary>The space before the child at an index, when the children share a line.</summary>
    public string SpaceOnOneLine(int index)
    {
        if (index > 0)
        {
            return " ";
        }

        var afterBracket = _gaps[0].Lead;
        var holdsComment = !string.IsNullOrWhiteSpace(afterBracket);
        if (holdsComment)
        {
            return "";
        }

        return afterBracket;
    }

    /// <summary>The indentation of the line on which the last child starts.</summary>
    /// <param name="ownMargin">The indentation of the line on which the container starts.</param>
    public string MarginOfChildren(string ownMargin)
    {
        if (IsOnOneLine)
        {
            return ownMargin;
        }

        var leadOfLastChild = _gaps[^2].Lead;
        var lineStart = leadOfLastChild.LastIndexOf('\n') + 1;
        return string.Concat(leadOfLastChild[lineStart..].TakeWhile(char.IsWhiteSpace));
    }

    private static Gap ReadGap(string written)
    {
        var withoutComma = CommentOrComma().Replace(written, KeepOnlyComment);
        var tail = RestOfLine().Match(withoutComma).Value;
        var lead = withoutComma[tail.Length..];
        return new Gap(tail, lead, HadComma: withoutComma.Length < written.Length);
    }

    private static string KeepOnlyComment(Match found) => found.Value == "," ? "" : found.Value;

    // Comments are matched too, so that a comma inside one is left alone.
    [GeneratedRegex(@"//[^\r\n]*|/\*.*?\*/|,", RegexOptions.Singleline)]
    private static partial Regex CommentOrComma();

    // This matches the blanks and comments at the start, but only if a line break follows them.
    [GeneratedRegex(@"\A(?>[ \t]|//[^\r\n]*|/\*.*?\*/)*(?=[\r\n])", RegexOptions.Singleline)]
    private static partial Regex RestOfLine();

    /// <summary>The text between two children, or between a child and a bracket.</summary>
    /// <param name="Tail">The part that belongs to what stands before the gap.</param>
    /// <param name="Lead">The part that belongs to what stands after it.</param>
    /// <param name="HadComma">Whether a comma was taken out.</param>
    private readonly record struct Gap(string Tail, string Lead, bool HadComma);
}

namespace JsonLite.Patterns;

/// <summary>The language whose rules give a pattern its meaning.</summary>
internal enum RegexFlavor
{
    /// <summary>
    /// As in JSON Schema. The pattern may match anywhere in the text, <c>$</c> is the very end, and <c>\d</c> and
    /// <c>\w</c> take only ASCII.
    /// </summary>
    EcmaScript,

    /// <summary>
    /// As in Python's <c>re.match</c>. The pattern must match at the start of the text, and <c>$</c> also matches
    /// before a final line feed.
    /// </summary>
    Python,
}

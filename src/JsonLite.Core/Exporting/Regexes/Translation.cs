namespace JsonLite.Exporting.Regexes;

/// <summary>Whose meaning a pattern has, and what can be assumed of the engine that will read it.</summary>
internal enum Translation
{
    /// <summary>A Python pattern, for ECMAScript and PCRE alike.</summary>
    FromPython,

    /// <summary>An ECMAScript pattern, for ECMAScript and PCRE alike.</summary>
    FromEcmaScript,

    /// <summary>
    /// An ECMAScript pattern for a reader that gives it the same meaning, so <c>$</c>, <c>.</c> and <c>\s</c> may stay.
    /// </summary>
    WithinEcmaScript,
}

using System.Globalization;
using System.Text.RegularExpressions;
using JsonLite.Documents;
using JsonLite.Text;

namespace JsonLite.Http.Checks;

/// <summary>What a status must be: <c>200</c>, <c>2xx</c>, <c>200 or 201</c>, or <c>not</c> any of those.</summary>
internal sealed partial class StatusExpectation
{
    private const string NotPrefix = "not ";
    private const string OneOfPrefix = "one of ";
    private const int StatusesInClass = 100;

    private readonly StatusRange[] _listed;
    private readonly bool _isNegated;

    private StatusExpectation(StatusRange[] listed, bool isNegated)
    {
        _listed = listed;
        _isNegated = isNegated;
    }

    /// <summary>What follows "Expected response status", such as "to be 2xx" or "not to be 500".</summary>
    public string Words
    {
        get
        {
            var statuses = Prose.List(_listed.Select(range => range.Text), "or");
            return _isNegated ? $"not to be {statuses}" : $"to be {statuses}";
        }
    }

    public static StatusExpectation Parse(string text)
    {
        var isNegated = text.StartsWith(NotPrefix, StringComparison.Ordinal);
        var list = WithoutPrefix(WithoutPrefix(text, NotPrefix), OneOfPrefix);
        var listed = Separator().Split(list).Select(ParseRange).ToArray();
        return new StatusExpectation(listed, isNegated);
    }

    public bool Holds(int status) => IsListed(status) != _isNegated;

    /// <summary>Whether it asks for this status. "not 500" holds for 404, but does not ask for it.</summary>
    public bool AsksFor(int status) => !_isNegated && IsListed(status);

    private static string WithoutPrefix(string text, string prefix)
    {
        if (text.StartsWith(prefix, StringComparison.Ordinal))
        {
            return text[prefix.Length..];
        }

        return text;
    }

    // No response has a status such as 50 or 5000, so "is not 5000" would always pass.
    private static StatusRange ParseRange(string text)
    {
        if (OneStatus().IsMatch(text))
        {
            var status = int.Parse(text, CultureInfo.InvariantCulture);
            return new StatusRange(status, status, text);
        }

        if (StatusClass().IsMatch(text))
        {
            var first = (text[0] - '0') * StatusesInClass;
            return new StatusRange(first, first + StatusesInClass - 1, text);
        }

        throw new JsonLiteException(
            $"A status is a whole number of three digits, or a class such as 2xx, but found {JsonText.Quote(text)}.");
    }

    private bool IsListed(int status) => _listed.Any(range => range.First <= status && status <= range.Last);

    [GeneratedRegex(", *or |, *| or ")]
    private static partial Regex Separator();

    [GeneratedRegex(@"\A[1-9][0-9]{2}\z")]
    private static partial Regex OneStatus();

    [GeneratedRegex(@"\A[1-5][xX]{2}\z")]
    private static partial Regex StatusClass();

    private readonly record struct StatusRange(int First, int Last, string Text);
}

using System.Globalization;
using System.Text.RegularExpressions;
using JsonLite.Documents;

namespace JsonLite.Http.OpenApi.Routing;

/// <summary>
/// Responses to leave out of a check, such as <c>GET /orders/{id} 404</c>, <c>/admin/*</c> or <c>getOrder</c>.
/// </summary>
internal sealed partial class Exemption
{
    private const string AnyRest = "*";

    private readonly string _method;
    private readonly string _target;
    private readonly string _status;
    private readonly SegmentPattern[] _segments;

    private Exemption(Match parts)
    {
        _method = parts.Groups["method"].Value;
        _target = parts.Groups["target"].Value;
        _status = parts.Groups["status"].Value;
        _segments = new PathPattern(_target).Segments;
    }

    private bool NamesPath => _target.StartsWith('/') || _target == AnyRest;

    /// <exception cref="JsonLiteException">The text has another form.</exception>
    public static Exemption Parse(string text)
    {
        var parts = Syntax().Match(text.Trim());
        if (!parts.Success)
        {
            throw new JsonLiteException(
                $"{JsonText.Quote(text)} names no operation. Write a path or an operationId, and if you like a method "
                + "before it and a status after it, as in \"GET /orders/{id} 404\".");
        }

        return new Exemption(parts);
    }

    /// <summary>Whether the method and the status are those named, or none is named.</summary>
    public bool Covers(string method, int status)
    {
        var hasMethod = _method == "" || _method.Equals(method, StringComparison.OrdinalIgnoreCase);
        var hasStatus = _status == "" || _status == status.ToString(CultureInfo.InvariantCulture);
        return hasMethod && hasStatus;
    }

    /// <summary>Whether this names an operation. <c>/orders/{id}</c> does not name <c>/orders/latest</c>.</summary>
    public bool NamesOperation(PathPattern template, string? operationId)
    {
        if (!NamesPath)
        {
            return _target == operationId;
        }

        var shapes = Array.ConvertAll(template.Segments, segment => segment.Shape);
        return Fits(shapes, (own, shape) => own.Shape.Equals(shape, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>Whether a request's own path fits, which is all there is to go by if it has no operation.</summary>
    public bool Matches(UrlPath path) =>
        NamesPath && Fits(path.Segments, (own, segment) => own.Matches(segment, StringComparison.OrdinalIgnoreCase));

    /// <summary>Like <see cref="Matches"/>, but a parameter stands for nothing.</summary>
    public bool MatchesLiterally(UrlPath path) => _segments.All(segment => segment.IsLiteral) && Matches(path);

    // A star stands for one segment, and at the end for any number of them.
    private bool Fits(string[] segments, Func<SegmentPattern, string, bool> isSame)
    {
        for (var index = 0; index < _segments.Length; index++)
        {
            var isStar = _segments[index].Text == AnyRest;
            if (isStar && index == _segments.Length - 1)
            {
                return true;
            }

            if (index == segments.Length)
            {
                return false;
            }

            if (!isStar && !isSame(_segments[index], segments[index]))
            {
                return false;
            }
        }

        return segments.Length == _segments.Length;
    }

    [GeneratedRegex(@"^((?<method>[A-Za-z]+) +(?=[/*]))?(?<target>\S+)( +(?<status>[1-5][0-9][0-9]))?\z")]
    private static partial Regex Syntax();
}

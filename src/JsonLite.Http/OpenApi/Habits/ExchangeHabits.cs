using JsonLite.Http.OpenApi.Descriptions;
using JsonLite.Http.OpenApi.Routing;

namespace JsonLite.Http.OpenApi.Habits;

/// <summary>The habits that leave a path, a status or a media type undescribed.</summary>
internal static class ExchangeHabits
{
    public const int FirstErrorStatus = 400;

    private const int FirstServerErrorStatus = 500;

    /// <summary>A server's error has no habit, since there the API is the likely fault.</summary>
    public static Habit? OfStatus(int status)
    {
        if (status >= FirstServerErrorStatus)
        {
            return null;
        }

        return new Habit(
            $"an undeclared {status}",
            "Generators list only the statuses that the code declares, and not all that it or the framework returns.",
            $"If {status} is right for this request, declare it, as with [ProducesResponseType({status})] "
            + $"or Produces({status}).");
    }

    public static Habit? OfMediaType(MediaType sent, int status, DescribedResponse described)
    {
        var describesJson = Array.Exists(described.Bodies, body => body.MediaType.Name == MediaTypes.Json);
        if (status < FirstErrorStatus || sent.Name != "application/problem+json" || !describesJson)
        {
            return null;
        }

        return new Habit(
            "a problem document is described as plain JSON",
            "Generators give an error the media types of a success, but ASP.NET Core sends application/problem+json.",
            $"Name the type, as in [ProducesResponseType<ProblemDetails>({status}, \"application/problem+json\")].");
    }

    public static Habit? OfPath(Routes routes, string method, UrlPath path) =>
        UnknownServerPath(routes, method, path) ?? CatchAll(routes, method, path) ?? Optional(routes, method, path);

    private static Habit? UnknownServerPath(Routes routes, string method, UrlPath path)
    {
        for (var count = 1; count < path.Segments.Length; count++)
        {
            // A path that starts with a parameter fits the end of almost any other.
            var operation = routes.Find(method, path.Skip(count));
            if (operation is not null && operation.Path.Pattern.Segments[0].IsLiteral)
            {
                var prefix = string.Join('/', path.Segments[..count]);
                return new Habit(
                    $"no server has the path /{prefix}",
                    $"The rest fits {operation.Title}. Generators do not see a path that a gateway or host adds.",
                    $"If /{prefix} is right, add it to the description's servers or basePath.");
            }
        }

        return null;
    }

    private static Habit? CatchAll(Routes routes, string method, UrlPath path)
    {
        var operation = routes.WouldCatch(method, path).FirstOrDefault(EndsWithText);
        if (operation is null)
        {
            return null;
        }

        return new Habit(
            "a catch-all route",
            $"In OpenAPI a parameter is one segment, so a {{**name}} route is written as {operation.Path.Template}.",
            "If it is one, give that parameter \"x-multi-segment\": true, or leave the path out.");
    }

    private static bool EndsWithText(Operation operation)
    {
        var parameter = operation.LastPathParameter();
        var schema = parameter?.Find("schema"u8) ?? parameter;
        var isString = schema?.Find("type"u8)?.Text == "string";
        var format = schema?.Find("format"u8)?.Text;
        return isString && format is null or "path";
    }

    private static Habit? Optional(Routes routes, string method, UrlPath path)
    {
        var longer = routes.All.Where(route => route.Pattern.MatchesWithoutLastParameter(path));
        var item = longer.Select(route => route.Item).FirstOrDefault(item => item.Find(method) is not null);
        if (item is null)
        {
            return null;
        }

        return new Habit(
            "an optional route parameter",
            $"In OpenAPI a path's parameters are required, so a route with {{name?}} is written as {item.Template}.",
            "If it is one, map the two paths separately. Otherwise this operation is missing from the description.");
    }
}

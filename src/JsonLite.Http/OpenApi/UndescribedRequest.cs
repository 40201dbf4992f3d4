using JsonLite.Findings;
using JsonLite.Http.OpenApi.Descriptions;
using JsonLite.Http.OpenApi.Habits;
using JsonLite.Text;

namespace JsonLite.Http.OpenApi;

/// <summary>Explains a request that is for no operation, with what is described and what is nearest.</summary>
internal sealed class UndescribedRequest(ApiDescription description, ActualResponse response, OperationFinder finder)
{
    private const int MostPathsToList = 8;

    private string Method => response.Request.Method;

    private Routes Routes => description.Routes;

    public Verdict ToVerdict()
    {
        var paths = finder.PathsWithAndWithoutServers();
        var route = paths.SelectMany(Routes.Matching).FirstOrDefault();
        if (route is not null)
        {
            return UndescribedMethod(route.Item);
        }

        var nearest = NearestPaths.To(paths, Routes.All);
        var message = $"No path matches {finder.Path.Text}.{Nearest(nearest)}";
        var source = nearest.FirstOrDefault()?.Source ?? description.PathsSource;
        return Failure("its path is not described", new Breach("path", MismatchKind.WrongValue, message, source)) with
        {
            Advice = () => PathAdvice(nearest),
        };
    }

    private static string Nearest(List<PathItem> nearest)
    {
        if (nearest.Count == 0)
        {
            return "";
        }

        return $" The nearest is {nearest[0].Template}.";
    }

    private Verdict Failure(string outcome, Breach breach) =>
        new($"to match {description.Title}", Findings: []) { Outcome = outcome, Breaches = [breach] };

    private Verdict UndescribedMethod(PathItem item)
    {
        var methods = item.Operations.Select(operation => operation.Method).Distinct().DefaultIfEmpty("none");
        var message = $"{item.Template} has no method {Method}. It describes {Prose.List(methods, "and")}.";
        var breach = new Breach("method", MismatchKind.WrongValue, message, item.Source);
        return Failure($"the method {Method} is not described", breach);
    }

    private List<string> PathAdvice(List<PathItem> nearest)
    {
        // A server that refuses the request may not know the path either, and then the request is the likely fault.
        var habit = response.Status < ExchangeHabits.FirstErrorStatus ? FindHabit() : null;
        if (habit is not null)
        {
            return habit.ToLines();
        }

        return ListPaths(nearest);
    }

    private Habit? FindHabit()
    {
        var paths = finder.PathsWithAndWithoutServers();
        var habits = paths.Select(path => ExchangeHabits.OfPath(Routes, Method, path));
        return habits.FirstOrDefault(habit => habit is not null);
    }

    private List<string> ListPaths(List<PathItem> nearest)
    {
        var items = nearest.Union(Routes.All.Select(route => route.Item)).ToList();
        if (items.Count == 0)
        {
            return ["The description has no paths."];
        }

        var servers = Routes.Servers.Count == 0 ? "" : $", under {Prose.List(Routes.Servers, "or")}";
        List<string> lines = [$"It describes {Prose.Count(items.Count, "path")}{servers}:"];
        lines.AddRange(items.Take(MostPathsToList).Select(item => $"  {item.Template}"));
        if (items.Count > MostPathsToList)
        {
            lines.Add("  ...");
        }

        return lines;
    }
}

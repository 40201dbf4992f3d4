namespace JsonLite.Http.OpenApi.Habits;

/// <summary>A way in which generators describe an API wrongly. Naming one never changes a verdict.</summary>
/// <param name="Name">What is wrong with the description, as the end of a sentence.</param>
/// <param name="Reason">Why generators do that, as a sentence.</param>
/// <param name="Remedy">What to do about it, as a sentence.</param>
internal sealed record Habit(string Name, string Reason, string Remedy)
{
    /// <param name="places">Where it shows, such as " at $.id". It is empty for the whole response.</param>
    public List<string> ToLines(string places = "") =>
        [$"The description is the likely fault{places}: {Name}.", $"  {Reason}", $"  {Remedy}"];
}

using JsonLite.Documents;

namespace JsonLite.Diagnosis.Offers;

/// <summary>Writes an offer as properties of <see cref="DiffOptions"/>.</summary>
/// <param name="given">The options that failed. A property that has to change is written with all that it had.</param>
internal sealed class OptionsOffer(DiffOptions given)
{
    /// <summary>Gives one property on each line, to paste into the options' initializer.</summary>
    public string[] Write(Acceptance acceptance)
    {
        var properties = ChangedProperties(acceptance).ToArray();
        return [.. properties[..^1].Select(property => property + ","), properties[^1]];
    }

    /// <summary>Gives the options as one expression, for a test that has given nothing but paths so far.</summary>
    public string WriteWhole(Acceptance acceptance)
    {
        var properties = ChangedProperties(acceptance).ToList();
        if (acceptance.Paths.Count == 0 && given.OnlyIn.Count > 0)
        {
            properties.Add(ListProperty(nameof(given.OnlyIn), [.. given.OnlyIn]));
        }

        return $"new {nameof(DiffOptions)} {{ {string.Join(", ", properties)} }}";
    }

    private IEnumerable<string> ChangedProperties(Acceptance acceptance)
    {
        if (acceptance.Unordered.Count > 0)
        {
            yield return ListProperty(nameof(given.Unordered), [.. given.Unordered, .. acceptance.Unordered]);
        }

        if (acceptance.Tolerance is not null)
        {
            yield return $"{nameof(given.Tolerance)} = {acceptance.Tolerance}m";
        }

        if (acceptance.TimesAsInstants)
        {
            yield return $"{nameof(given.TimesAsInstants)} = true";
        }

        if (acceptance.Ids.Count > 0)
        {
            yield return ListProperty(nameof(given.ConsistentIds), [.. given.ConsistentIds, .. acceptance.Ids]);
        }

        if (acceptance.HasRules)
        {
            var givenRules = given.Rules.Select(rule => Entry(rule.Key, rule.Value));
            var addedRules = acceptance.PathsWithRules.Select(path => Entry(path.Path, path.Rule));
            var entries = string.Join(", ", givenRules.Concat(addedRules));
            yield return $"{nameof(given.Rules)} = {{ {entries} }}";
        }

        if (acceptance.Paths.Count > 0)
        {
            var added = acceptance.Paths.Select(path => path.Path);
            yield return ListProperty(nameof(given.OnlyIn), [.. given.OnlyIn, .. added]);
        }
    }

    private static string ListProperty(string name, List<string> paths)
    {
        var items = string.Join(", ", paths.Select(JsonText.Quote));
        return $"{name} = [{items}]";
    }

    private static string Entry(string path, string rule) => $"[{JsonText.Quote(path)}] = {JsonText.Quote(rule)}";
}

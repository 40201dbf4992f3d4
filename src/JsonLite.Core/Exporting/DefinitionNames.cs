using JsonLite.Dialects;
using JsonLite.Rules;

namespace JsonLite.Exporting;

/// <summary>Gathers the targets of references, from however many files, into the definitions of one file.</summary>
internal sealed class DefinitionNames
{
    private const string FallbackName = "schema";

    private readonly Rule? _root;
    private readonly Dictionary<Rule, string> _names = [];
    private readonly HashSet<string> _takenNames = [];
    private readonly Queue<Rule> _unwritten = [];

    public DefinitionNames(SchemaFile file)
    {
        _root = file.Root;

        // A definition that nothing in this file uses is kept too, since other files may use it.
        foreach (var (name, rule) in file.Definitions)
        {
            NameOf(rule, $"#{name}");
        }
    }

    /// <summary>The name of the reference's target, or null if that is the root, which is no definition.</summary>
    public string? NameOf(RefRule reference) => NameOf(reference.Target, reference.Text);

    /// <summary>Writes each definition under its name, including those that are first met on the way.</summary>
    public Members WriteAll(Func<Rule, string> write)
    {
        var definitions = new Members();
        while (_unwritten.TryDequeue(out var rule))
        {
            definitions.Add(_names[rule], write(rule));
        }

        return definitions;
    }

    // Each of "#money", "common.json#/$defs/money" and "types/money.jsl" suggests "money".
    private static string NameSuggestedBy(string reference)
    {
        var halves = reference.Split('#', 2);
        var fragment = halves.ElementAtOrDefault(1);
        if (string.IsNullOrEmpty(fragment))
        {
            var fileName = halves[0].Split('/', '\\')[^1];
            return fileName.Split('.')[0];
        }

        var isPointer = fragment.StartsWith('/');
        if (isPointer)
        {
            return fragment.Split('/')[^1];
        }

        return fragment;
    }

    private string? NameOf(Rule target, string reference)
    {
        if (target == _root)
        {
            return null;
        }

        if (_names.TryGetValue(target, out var known))
        {
            return known;
        }

        var name = TakeFreeName(NameSuggestedBy(reference));
        _names.Add(target, name);
        _unwritten.Enqueue(target);
        return name;
    }

    // If "money" is taken, this gives "money2", then "money3".
    private string TakeFreeName(string stem)
    {
        if (stem.Length == 0)
        {
            stem = FallbackName;
        }

        var name = stem;
        for (var number = 2; _takenNames.Contains(name); number++)
        {
            name = $"{stem}{number}";
        }

        _takenNames.Add(name);
        return name;
    }
}

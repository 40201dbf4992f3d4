using JsonLite.Dialects;
using JsonLite.Dialects.Fields;
using JsonLite.Dialects.JsonSchema;
using JsonLite.Dialects.JsonSchema.OpenApi;
using JsonLite.Dialects.JsonSchema.References;
using JsonLite.Dialects.Lite;
using JsonLite.Findings;
using JsonLite.Rules;

namespace JsonLite.Loading;

/// <summary>
/// Compiles a <see cref="Unit"/> and all that it leads to, and nothing else. References are linked only when all of
/// those have compiled, so units may refer to each other, and a fault in one spoils only those that need it.
/// </summary>
internal sealed class Linker
{
    // Each dynamic anchor can double the number of ways in which a schema is reached.
    private const int MostDynamicUnits = 100_000;

    private readonly SchemaFiles _files;
    private readonly SchemaOptions _options;
    private readonly Inheritance _inheritance;
    private readonly Dictionary<Target, Unit> _schemas = [];
    private readonly Dictionary<SchemaFile, Unit> _wholeFiles = [];
    private int _dynamicUnits;

    public Linker(SchemaFiles files, SchemaOptions options)
    {
        _files = files;
        _options = options;
        Resolver = new ReferenceResolver(files);
        _inheritance = new Inheritance(Resolver);
    }

    public ReferenceResolver Resolver { get; }

    /// <summary>Compiles and links a unit, with all that it leads to.</summary>
    /// <exception cref="SchemaException">One of them is not valid.</exception>
    public static void Complete(Unit first)
    {
        var units = ReachedFrom([first], unit => !unit.IsLinked);
        var links = units.SelectMany(unit => unit.Compiled.Links).ToList();
        foreach (var link in links)
        {
            link.Reference.Link(link.Target);
        }

        ReferenceCycles.CheckAndSettle(links.Select(link => link.Reference));
        units.ForEach(unit => unit.IsLinked = true);
    }

    /// <summary>The warnings of some complete units and of all that they lead to, file by file and in order.</summary>
    public static List<Warning> WarningsOf(IEnumerable<Unit> units)
    {
        var all = ReachedFrom(units, _ => true).SelectMany(unit => unit.Compiled.Warnings);
        var byFile = all.GroupBy(found => found.At.Document);
        var ordered = byFile.SelectMany(file => file.OrderBy(found => found.At.Offset));
        return [.. ordered.Select(found => found.Warning).Distinct()];
    }

    /// <summary>The unit for one JSON Schema.</summary>
    public Unit UnitOf(Target schema)
    {
        if (_schemas.TryGetValue(schema, out var unit))
        {
            return unit;
        }

        CountIfDynamic(schema);
        unit = new Unit(() => Compile(schema));
        _schemas[schema] = unit;
        return unit;
    }

    /// <summary>The unit for a file of our own dialects. This reads its rules, and fills in its definitions.</summary>
    public Unit UnitOf(SchemaFile file)
    {
        if (_wholeFiles.TryGetValue(file, out var unit))
        {
            return unit;
        }

        file.ForgetRules();
        file.Root = file.Dialect switch
        {
            Dialect.Lite or Dialect.Dsl => new LiteReader(file, _options).ReadRoot(),
            Dialect.Fields => new FieldsReader(file, _options).ReadRoot(),
            _ => throw new ArgumentOutOfRangeException(nameof(file), file.Dialect, "This is not a dialect."),
        };
        unit = new Unit(() => FindLinks(file));
        _wholeFiles[file] = unit;
        return unit;
    }

    /// <summary>Finds a whole file, or a part of it, in any dialect.</summary>
    /// <param name="reference">The reference to link.</param>
    /// <param name="subject">What a message calls that reference.</param>
    /// <param name="file">The file that its address led to.</param>
    public Link LinkInto(RefRule reference, string subject, SchemaFile file)
    {
        if (file.Dialect != Dialect.JsonSchema)
        {
            var unit = UnitOf(file);
            return new Link(reference, unit, ReferenceTarget.Of(reference).FindIn(file));
        }

        var named = new Reference(subject, reference.Text, reference.Source);
        var place = Resolver.FindFragment(named, Resolver.RootOf(file));
        return new Link(reference, UnitOf(Target.First(place)));
    }

    // Looking at a unit's links compiles it.
    private static List<Unit> ReachedFrom(IEnumerable<Unit> first, Func<Unit, bool> isWanted)
    {
        HashSet<Unit> seen = [];
        var units = first.Where(isWanted).Where(seen.Add).ToList();
        for (var index = 0; index < units.Count; index++)
        {
            var next = units[index].Compiled.Links.Select(link => link.Unit);
            units.AddRange(next.Where(isWanted).Where(seen.Add));
        }

        return units;
    }

    private void CountIfDynamic(Target schema)
    {
        if (!schema.Scope.IsEmpty)
        {
            _dynamicUnits++;
        }

        if (_dynamicUnits > MostDynamicUnits)
        {
            throw new SchemaException(
                schema.Place.Node.Source, "The dynamic anchors give this schema too many meanings to compile.");
        }
    }

    private CompiledUnit Compile(Target schema)
    {
        var reader = new JsonSchemaReader(_inheritance);
        var rule = reader.Read(schema);

        var links = reader.References.Select(reference => new Link(reference.Key, UnitOf(reference.Value))).ToList();
        links.AddRange(reader.ForeignReferences.Select(reference => LinkFrom(schema.Place.File.Source, reference)));
        var warnings = reader.Warnings.Select(found => (found.Key, found.Value));
        return new CompiledUnit(rule, links, [.. warnings]) { Definitions = reader.Definitions };
    }

    private CompiledUnit FindLinks(SchemaFile file)
    {
        var links = file.References.ConvertAll(reference => LinkFrom(file, reference));
        var warnings = file.Warnings.ConvertAll(warning => (file.Document.Root.Source, warning));
        return new CompiledUnit(file.Root, links, warnings);
    }

    private Link LinkFrom(SchemaFile from, RefRule reference)
    {
        var target = ReferenceTarget.Of(reference);
        var file = target.IsInSameFile ? from : _files.Open(target, from);
        return LinkInto(reference, "\"!ref\"", file);
    }
}

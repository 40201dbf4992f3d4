using JsonLite.Dialects;
using JsonLite.Dialects.JsonSchema.References;
using JsonLite.Findings;
using JsonLite.Rules;

namespace JsonLite.Loading;

/// <summary>Loads the schema that a user named, with all that it refers to.</summary>
internal sealed class SchemaLoader
{
    private readonly SchemaFiles _files;
    private readonly Linker _linker;

    public SchemaLoader(SchemaOptions options)
    {
        _files = new SchemaFiles(options);
        _linker = new Linker(_files, options);
    }

    /// <summary>Each file that has been read from disk so far.</summary>
    public IReadOnlyList<FileContent> Sources => _files.Sources;

    /// <summary>Loads a schema whose text is already parsed, and fills in its rules.</summary>
    public static LoadedSchema Load(SchemaFile file, SchemaOptions options) =>
        new SchemaLoader(options).LoadWhole(file);

    /// <summary>
    /// Loads the file at <paramref name="fullPath"/>, or the part of it that the name picks. One loader can load many
    /// parts, and reads nothing twice.
    /// </summary>
    public LoadedSchema LoadFile(string fullPath, SchemaName name, Dialect dialect)
    {
        var file = _files.Open(fullPath, name.File, dialect);
        if (name.Part.Length > 0)
        {
            return LoadPart(file, name.Part);
        }

        return LoadWhole(file);
    }

    private static Warning NotUsable(SchemaException fault) => new(
        fault.Place,
        fault.Problem,
        "The schema loads all the same, because it does not use the definition that needs this.");

    private LoadedSchema LoadPart(SchemaFile file, string part)
    {
        var reference = new RefRule(file.Document.Root.Source, $"#{part}");
        var link = _linker.LinkInto(reference, "The reference", file);
        Linker.Complete(link.Unit);
        var loaded = new LoadedSchema(file.WithOnly(link.Target), Linker.WarningsOf([link.Unit]), _files.Sources);
        if (file.Dialect != Dialect.JsonSchema)
        {
            return loaded;
        }

        return IdleSchema.WithWarningOfPart(loaded);
    }

    private LoadedSchema LoadWhole(SchemaFile file)
    {
        if (file.Dialect == Dialect.JsonSchema)
        {
            return IdleSchema.WithWarning(LoadJsonSchema(file));
        }

        var unit = _linker.UnitOf(file);
        Linker.Complete(unit);
        return new LoadedSchema(file, Linker.WarningsOf([unit]), _files.Sources);
    }

    // The definitions that the root does not use are compiled too, since exports keep them and their slips deserve a
    // warning. Published schemas often have broken ones, so a fault in those is only a warning as well.
    private LoadedSchema LoadJsonSchema(SchemaFile file)
    {
        var root = _linker.UnitOf(Target.First(_linker.Resolver.RootOf(file)));
        Linker.Complete(root);
        file.Root = root.Compiled.Rule;

        List<Unit> units = [root];
        List<Warning> faults = [];
        HashSet<Place> seen = [];
        for (var index = 0; index < units.Count; index++)
        {
            var definitions = units[index].Compiled.Definitions.Where(inner => inner.Place.File.Source == file);
            foreach (var definition in definitions.Where(inner => seen.Add(inner.Place)))
            {
                try
                {
                    units.Add(Define(definition, file));
                }
                catch (SchemaException fault)
                {
                    faults.Add(NotUsable(fault));
                }
            }
        }

        return new LoadedSchema(file, [.. Linker.WarningsOf(units), .. faults.Distinct()], _files.Sources);
    }

    private Unit Define(Target definition, SchemaFile file)
    {
        var unit = _linker.UnitOf(definition);
        Linker.Complete(unit);
        file.Definitions[definition.Place.Pointer] = unit.Compiled.Rule!;
        return unit;
    }
}

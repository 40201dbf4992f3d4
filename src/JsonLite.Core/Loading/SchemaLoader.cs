using JsonLite.Dialects;
using JsonLite.Dialects.Fields;
using JsonLite.Dialects.JsonSchema;
using JsonLite.Dialects.Lite;
using JsonLite.Documents;
using JsonLite.Rules;
using JsonLite.Text;

namespace JsonLite.Loading;

/// <summary>Compiles a schema with all the files that it refers to, and links the references.</summary>
internal sealed class SchemaLoader(SchemaOptions options)
{
    private readonly Dictionary<string, SchemaFile> _byPath = [];
    private readonly List<SchemaFile> _files = [];

    /// <summary>Each file that was read, with its bytes, so that a cache can notice a change.</summary>
    public List<(string Path, byte[] Bytes)> Sources { get; } = [];

    public IReadOnlyList<string> Warnings => [.. _files.SelectMany(file => file.Warnings)];

    public SchemaFile Load(string fullPath, string name, Dialect dialect) => Link(Read(fullPath, name, dialect));

    public SchemaFile Load(SchemaFile file) => Link(Compile(file));

    private SchemaFile Read(string fullPath, string name, Dialect dialect)
    {
        var origin = SchemaFile.OriginOf(name);
        var bytes = InputBytes.FromFile(fullPath, origin, options.Limits);
        Sources.Add((fullPath, bytes));
        var folder = Path.GetDirectoryName(fullPath)!;
        var file = new SchemaFile(DocumentReader.Read(bytes, origin, options.Limits), dialect, other => Path.GetFullPath(other, folder));
        return _byPath[fullPath] = Compile(file);
    }

    private SchemaFile Compile(SchemaFile file)
    {
        file.Root = file.Dialect switch
        {
            Dialect.Lite or Dialect.Dsl => new LiteReader(file, options).ReadRoot(),
            Dialect.Fields => new FieldsReader(file, options).ReadRoot(),
            Dialect.JsonSchema => new JsonSchemaReader(file).ReadRoot(),
            _ => throw new ArgumentOutOfRangeException(nameof(file), file.Dialect, "This is not a dialect."),
        };
        _files.Add(file);
        return file;
    }

    private SchemaFile Link(SchemaFile first)
    {
        // Resolving a reference can add a file to the list.
        for (var index = 0; index < _files.Count; index++)
        {
            var file = _files[index];
            file.References.ForEach(reference => reference.Link(Resolve(reference, file)));
        }

        Dictionary<Rule, bool> isDone = [];
        _files.ForEach(file => file.References.ForEach(reference => RefuseCycles(reference, reference, isDone)));
        return first;
    }

    private Rule Resolve(RefRule reference, SchemaFile from)
    {
        var parts = reference.Text.Split('#', 2);
        var file = parts[0] is "" ? from : Open(parts[0].Replace('\\', '/'), reference, from);
        var wanted = parts is [_, var fragment] ? fragment : "";
        if ((wanted is "" ? file.Root : file.Definitions.GetValueOrDefault(wanted)) is { } target)
        {
            return target;
        }

        var where = file.Dialect == Dialect.JsonSchema ? "" : " in its !defs";
        var problem = wanted is "" ? "holds only definitions, so the reference must name one" : $"has no definition {JsonText.Quote(wanted)}{where}";

        // Only the names are compared, or a long file name would make any two look alike.
        string[] names = [.. file.Definitions.Keys];
        var near = Spelling.Nearest(wanted, names);
        string Reference(string name) => JsonText.Quote($"{parts[0]}#{name}");
        var advice = near is not null ? $" Did you mean {Reference(near)}?" : names is [] ? "" : $" Use {Prose.List(names.Select(Reference), "or")}.";
        throw new SchemaException(reference.Source, $"{file.Document.Origin.Subject} {problem}.{advice}");
    }

    private SchemaFile Open(string name, RefRule reference, SchemaFile from)
    {
        if (name.Contains("://", StringComparison.Ordinal) || name.StartsWith("//", StringComparison.Ordinal) || name.Any(char.IsControl))
        {
            throw new SchemaException(reference.Source, $"The reference {JsonText.Quote(reference.Text)} is not a local file. A schema never fetches a URL: save the file beside this one.");
        }

        try
        {
            var fullPath = from.Locate(name);
            var beside = _byPath.ContainsValue(from) ? Path.GetDirectoryName(from.Document.Origin.File) ?? "" : "";
            var dialect = SchemaFile.DialectOf(name) ?? (from.Dialect == Dialect.JsonSchema ? Dialect.JsonSchema : Dialect.Lite);
            return _byPath.GetValueOrDefault(fullPath) ?? Read(fullPath, Path.Combine(beside, name).Replace('\\', '/'), dialect);
        }
        catch (JsonLiteException error) when (error is not SchemaException)
        {
            var hint = from.Definitions.ContainsKey(name) ? $" For the definition, write \"#{name}\"." : "";
            throw new SchemaException(reference.Source, error.Message + hint);
        }
    }

    // Recursion is fine when it steps into a key or item, because documents end. Without such a step it never would.
    private static void RefuseCycles(Rule rule, RefRule via, Dictionary<Rule, bool> isDone)
    {
        CallStack.EnsureRoom();
        if (!isDone.TryAdd(rule, false))
        {
            if (!isDone[rule])
            {
                throw new SchemaException(via.Source, $"The reference {JsonText.Quote(via.Text)} is part of a cycle: it leads back to itself without entering a key or item.");
            }

            return;
        }

        foreach (var operand in rule.Operands)
        {
            RefuseCycles(operand, rule as RefRule ?? via, isDone);
        }

        (rule as RefRule)?.Settle();
        isDone[rule] = true;
    }
}

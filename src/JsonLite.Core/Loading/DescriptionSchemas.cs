using System.Collections.Concurrent;
using JsonLite.Dialects;
using JsonLite.Dialects.JsonSchema.References;
using JsonLite.Documents;

namespace JsonLite.Loading;

/// <summary>
/// The schemas of an OpenAPI description, in its version's flavor. Each is compiled when it is first asked for, with
/// only what it refers to, so a fault in one blocks no other. Threads may share this.
/// </summary>
internal sealed class DescriptionSchemas
{
    private readonly object _gate = new();
    private readonly ConcurrentDictionary<Node, LoadedSchema> _loaded = new();
    private readonly SchemaFiles _files;
    private readonly Linker _linker;

    /// <param name="root">The description.</param>
    /// <param name="fullPath">Its file. Without one, it cannot refer to other files.</param>
    /// <param name="options">How to read it.</param>
    public DescriptionSchemas(Document root, string? fullPath, SchemaOptions options)
    {
        _files = new SchemaFiles(options);
        _linker = new Linker(_files, options);
        if (fullPath is null)
        {
            _linker.Resolver.RootOf(_files.AddServed(root, url: null));
        }
        else
        {
            _linker.Resolver.RootOf(_files.Add(root, fullPath, Dialect.JsonSchema));
        }
    }

    /// <param name="root">A description that a server gave.</param>
    /// <param name="url">Where it was served.</param>
    /// <param name="fetch">Gets what a relative reference names. It throws <see cref="JsonLiteException"/>.</param>
    /// <param name="options">How to read it.</param>
    public DescriptionSchemas(Document root, Uri url, Func<Uri, byte[]> fetch, SchemaOptions options)
    {
        _files = new SchemaFiles(options) { Fetch = fetch };
        _linker = new Linker(_files, options);
        _linker.Resolver.RootOf(_files.AddServed(root, url));
    }

    /// <summary>The other files that have been read from disk so far.</summary>
    public IReadOnlyList<FileContent> Sources => Alone(() => _files.Sources);

    /// <summary>Gives the compiled schema at a value of the description, or of a file that it has led to.</summary>
    /// <exception cref="SchemaException">That schema, or one that it refers to, is not valid.</exception>
    public LoadedSchema At(Node schema)
    {
        if (_loaded.TryGetValue(schema, out var known))
        {
            return known;
        }

        return _loaded.GetOrAdd(schema, Alone(() => Load(schema)));
    }

    /// <summary>Gives the value that any <c>$ref</c> names, which may hold a reference again.</summary>
    /// <param name="reference">The value of the <c>$ref</c>.</param>
    /// <exception cref="SchemaException">There is no such value.</exception>
    public Node Follow(Node reference) => Alone(() => Find(reference));

    // The lock is taken inside, since the work may start over on another thread.
    private T Alone<T>(Func<T> work) => CallStack.WithRoom(() =>
    {
        lock (_gate)
        {
            return work();
        }
    });

    private LoadedSchema Load(Node schema)
    {
        var place = _linker.Resolver.PlaceOf(schema);
        var unit = _linker.UnitOf(Target.First(place));
        Linker.Complete(unit);
        var file = place.File.Source.WithOnly(unit.Compiled.Rule!);
        return new LoadedSchema(file, Linker.WarningsOf([unit]), _files.Sources);
    }

    private Node Find(Node member)
    {
        var reference = Reference.Of(Keyword.At(member));
        var found = _linker.Resolver.Find(reference, _linker.Resolver.PlaceOf(member));
        return found?.Node ?? throw reference.Fault("which is a schema in another dialect.");
    }
}

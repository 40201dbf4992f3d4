using JsonLite.Documents;

namespace JsonLite.Dialects.JsonSchema.References;

/// <summary>A schema, with all else that decides which rule it becomes. Equal targets are compiled once.</summary>
internal sealed record Target
{
    private Target(Place place, DynamicScope scope)
    {
        Place = place;
        Scope = scope;
    }

    public Place Place { get; }

    public DynamicScope Scope { get; }

    /// <summary>
    /// Whether the schema stands as the base of one of its subtypes. Its discriminator has then done its work, and to
    /// choose a subtype again would never end.
    /// </summary>
    public bool IsBase { get; init; }

    /// <summary>The schema at which a check starts.</summary>
    public static Target First(Place place) => new(place, DynamicScope.Empty.Enter(place));

    /// <summary>A schema that this one refers to.</summary>
    public Target Next(Place place) => new(place, Scope.Enter(place));

    /// <summary>A schema that stands inside this one.</summary>
    public Target Inner(Node schema)
    {
        var place = Place.At(schema);
        var startsResource = place.Resource.Root == schema;
        return startsResource ? Next(place) : new Target(place, Scope);
    }
}

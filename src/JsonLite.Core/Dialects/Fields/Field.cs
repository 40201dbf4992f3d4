using JsonLite.Documents;

namespace JsonLite.Dialects.Fields;

/// <summary>
/// One object of a fields schema, as it is written. Its keys that start with <c>#</c> are attributes, and any others
/// are the fields inside it.
/// </summary>
internal readonly record struct Field(Node Node)
{
    public string Name => Node.Name;

    public IEnumerable<Field> InnerFields =>
        Node.Children.Where(member => !IsAttribute(member)).Select(member => new Field(member));

    public static bool IsAttribute(Node member) => member.Name.StartsWith('#');

    public Keyword? Attribute(string name)
    {
        if (Node.Find(name) is not Node value)
        {
            return null;
        }

        return new Keyword(name, value, value.KeySource);
    }

    /// <exception cref="SchemaException"><c>#required</c> is neither true nor false.</exception>
    public bool ReadIsRequired() => Attribute("#required")?.AsFlag() == true;

    /// <summary><c>#options</c>, if it maps each value to fields, and is not just a list of values.</summary>
    public Keyword? OptionsWithFields()
    {
        var options = Attribute("#options");
        if (options?.Value.Type != JsonTypes.Object)
        {
            return null;
        }

        return options;
    }
}

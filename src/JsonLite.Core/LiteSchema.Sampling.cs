using JsonLite.Documents;
using JsonLite.Sampling;

namespace JsonLite;

public sealed partial class LiteSchema
{
    /// <summary>Makes up a document that matches, as JSON on one line.</summary>
    /// <param name="seed">
    /// The same seed gives the same document on every machine. Without one, each call picks its own.
    /// </param>
    /// <param name="template">
    /// Values that the document must have, such as <c>{"id": 7}</c>. What it leaves out is made up.
    /// </param>
    /// <exception cref="SchemaException">
    /// No value was found for a rule, or a value of the template does not fit its rule.
    /// </exception>
    /// <exception cref="JsonLiteException">The template is not JSON.</exception>
    public string Sample(int? seed = null, JsonInput? template = null)
    {
        var chosenSeed = seed ?? Sampler.NewSeed();
        var templateDocument = template?.Read(Sampler.TemplateOrigin, Options.Limits);
        return SampleWith(chosenSeed, templateDocument?.Root);
    }

    internal string SampleWith(int seed, Node? template) => Sampler.Sample(Root, seed, template, Options.Limits);
}

using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Matching;
using JsonLite.Paths;
using JsonLite.Rules;

namespace JsonLite.Http.Checks;

/// <summary>
/// Checks one header. The headers become a JSON object, so that they get the same rules and the same report as a body.
/// </summary>
/// <param name="Name">The header's name, in any case.</param>
/// <param name="Rule">What its value must be.</param>
/// <param name="Expectation">What follows the header's name in a failure, such as "to be absent".</param>
internal sealed record HeaderCheck(string Name, Rule Rule, string Expectation)
{
    public Verdict Run(IReadOnlyList<Header> headers)
    {
        var members = KeysOf(headers).Select(key => (key, ValueAsJson(key, headers)));
        var root = Node.Parse(CompactJson.Object(members));
        var path = PathQuery.Parse("$" + PathText.Key(Name));
        var findings = new PathCheck(path, Rule).Run(root);
        return new Verdict($"header \"{Name}\" {Expectation}", findings)
        {
            IsPartial = true,
            Outcome = OutcomeOfFailure(headers),
        };
    }

    /// <summary>The keys of the object: each name once, and the checked one spelt as the user spelt it.</summary>
    public IEnumerable<string> KeysOf(IReadOnlyList<Header> headers) =>
        headers.Select(KeyOf).Distinct(StringComparer.OrdinalIgnoreCase);

    private string KeyOf(Header header) => header.Is(Name) ? Name : header.Name;

    private string ValueAsJson(string key, IReadOnlyList<Header> headers)
    {
        var text = headers.ValueOf(key)!;
        if (key != Name)
        {
            return JsonText.Quote(text);
        }

        return TextValues.For(Rule, text).RawText;
    }

    private string OutcomeOfFailure(IReadOnlyList<Header> headers)
    {
        if (!headers.Any(header => header.Is(Name)))
        {
            return "there is none";
        }

        return TextValues.OutcomeOfFailure(Rule);
    }
}

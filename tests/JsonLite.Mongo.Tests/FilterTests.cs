using MongoDB.Driver;
using Xunit.Abstractions;

namespace JsonLite.Mongo.Tests;

/// <summary>Shows on a real server that an exported filter selects exactly the documents that match.</summary>
public class FilterTests(Server server, ITestOutputHelper output) : IClassFixture<Server>
{
    private const int MostFaultsToShow = 8;

    private readonly List<string> _faults = [];
    private int _filters;
    private int _verdicts;
    private int _matches;

    [Fact]
    public void Listed_schemas() => AssertAgreement(ListedCases.All(), leastFilters: ListedCases.Count);

    [Fact]
    public void Generated_schemas()
    {
        var cases = RandomSchemas.Cases(seed: 5, count: 3000, documents: 16, objectsOnly: true);
        AssertAgreement(cases, leastFilters: 2000);
    }

    [Fact]
    public void Generated_patterns() => AssertAgreement(RandomPatterns.Cases(seed: 5, count: 3000), leastFilters: 2000);

    private void AssertAgreement(IEnumerable<RandomCase> cases, int leastFilters)
    {
        foreach (var one in cases)
        {
            Try(one);
        }

        output.WriteLine($"{_filters} filters, {_verdicts} verdicts, {_matches} matches, {_faults.Count} wrong");
        Assert.True(_faults is [], string.Join("\n\n", _faults.Take(MostFaultsToShow)));
        Assert.InRange(_filters, leastFilters, int.MaxValue);
        Assert.InRange(_matches, 1, _verdicts - 1);
    }

    private void Try(RandomCase one)
    {
        try
        {
            var schema = one.Load();
            Compare(one, schema, schema.ToMongoFilter());
        }
        catch (SchemaException)
        {
            // A refusal is an honest answer. The least number of filters keeps it from becoming the only one.
        }
        catch (MongoCommandException error)
        {
            _faults.Add($"{one}\nThe server rejects its filter: {error.Message}");
        }
    }

    private void Compare(RandomCase one, LiteSchema schema, string filter)
    {
        _filters++;
        var selected = server.Selects(filter, one.Documents);
        foreach (var (document, isSelected) in one.Documents.Zip(selected))
        {
            var isMatch = schema.IsMatch(document);
            _verdicts++;
            if (isMatch)
            {
                _matches++;
            }

            if (isMatch != isSelected)
            {
                _faults.Add($"{one}\nOf {document} the matcher says {isMatch}, and the server {isSelected}.");
            }
        }
    }
}

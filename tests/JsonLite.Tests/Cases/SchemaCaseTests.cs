namespace JsonLite.Tests.Cases;

public class SchemaCaseTests
{
    private static readonly string[] Files = ["lite", "dsl", "fields"];

    public static IEnumerable<object[]> Cases =>
        Files.SelectMany(file => CaseFile.All(file).Select(entry => new object[] { file, entry.Name() }));

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_verdict_is_the_expected_one(string file, string name)
    {
        var entry = CaseFile.Find(file, name);
        var options = entry.Has("python") ? new SchemaOptions().WithPython() : new SchemaOptions();
        LiteSchema Load() => LiteSchema.Parse(entry.Raw("schema"), Enum.Parse<Dialect>(file, ignoreCase: true), options);

        if (entry.Has("invalid"))
        {
            Assert.Throws<SchemaException>(Load);
            return;
        }

        var schema = Load();
        var matching = entry.List("match").Select(json => (Json: json, Matches: true));
        var failing = entry.List("mismatch").Select(json => (Json: json, Matches: false));
        var documents = matching.Concat(failing).ToList();

        Assert.NotEmpty(documents);
        foreach (var (json, matches) in documents)
        {
            var result = schema.Check(json);
            Assert.True(matches == schema.IsMatch(json), $"{json.GetRawText()}\n{result}");
            Assert.Equal(matches, result.IsMatch);
            Assert.Equal(matches, result.Mismatches.Count == 0);
            Assert.Equal(matches, !result.ToString().StartsWith("Expected"));
        }
    }
}

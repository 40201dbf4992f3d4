using JsonLite.Baselines;
using JsonLite.Diffing;
using JsonLite.Documents;
using JsonLite.Files;

namespace JsonLite.Tests.Diffing;

public class BaselineEditorTests
{
    private static string Accept(string baseline, string actual, DiffOptions options = null) =>
        BaselineEditor.Accept(new Comparison(DocumentReader.Read(baseline, Origin.Baseline, new JsonLimits()).Root, Node.Parse(actual), DiffPlan.Of(options ?? new())));

    [Fact]
    public void Only_what_changed_is_rewritten() => Assert.Equal(
        """
        // Recorded from staging.
        {
            "id": 7, // changes on every run
            "total": 1.50,
            "tags": ["b", "c", "d"],
            // Two lines, to cover the discount.
            "items": [
                { "sku": "a", "quantity": 2 },
                { "sku": "b", "quantity": 1 },
            ],
            "etag": "old",
            "gift": {
                "wrapped": true
            }
        }

        """.ReplaceLineEndings("\r\n"),
        Accept(
            """
            // Recorded from staging.
            {
                "id": 7, // changes on every run
                "total": 1.50,
                "note": null, // goes with its key
                "tags": ["a", "b", "c", "d"],
                // Two lines, to cover the discount.
                "items": [
                    { "sku": "a", "quantity": 1 },
                    { "sku": "b", "quantity": 1 },
                ],
                "etag": "old"
            }

            """.ReplaceLineEndings("\r\n"),
            """{"gift": {"wrapped": true}, "items": [{"quantity": 1, "sku": "b"}, {"sku": "a", "quantity": 2}], "tags": ["b", "c", "d"], "total": 1.5, "id": 8, "trace": 1}""",
            new() { OnlyIn = ["id", "etag", "trace"], PairBy = { ["items"] = "sku" } }));

    [Fact]
    public void A_baseline_on_one_line_is_laid_out() => Assert.Equal("{\n  \"a\": [\n    2\n  ],\n  \"b\": {}\n}\n", Accept("""{"a":[1],"b":{}}""", """{"b":{},"a":[2]}"""));

    [Fact]
    public void A_write_that_fails_leaves_no_trace()
    {
        using var folder = new TempFolder();
        folder.Write("taken/file", "kept");
        Assert.Contains("could not be written", Assert.Throws<JsonLiteException>(() => AtomicFile.Write(folder.PathOf("taken"), "new")).Message);
        Assert.Equal([folder.PathOf("taken/file")], Directory.GetFiles(folder.Path, "*", SearchOption.AllDirectories));
    }

    [Fact]
    public async Task A_reader_never_meets_half_a_file()
    {
        using var folder = new TempFolder();
        string[] versions = [new('a', 300_000), new('b', 200_000)];
        var path = folder.Write("baseline.json", versions[0]);
        var writer = Task.Run(() => Enumerable.Range(0, 40).ToList().ForEach(turn => AtomicFile.Write(path, versions[turn % 2])));
        do
        {
            Assert.Contains(System.Text.Encoding.UTF8.GetString(InputBytes.FromFile(path, Origin.Baseline, new JsonLimits())), versions);
        }
        while (!writer.IsCompleted);
        await writer;
    }
}

using System.Text;
using JsonLite.Baselines;
using JsonLite.Diffing;
using JsonLite.Documents;
using JsonLite.Files;

namespace JsonLite.Tests.Diffing;

public class BaselineEditorTests
{
    private static string Accept(string baseline, string actual, DiffOptions options = null)
    {
        var old = DocumentReader.Read(baseline, Origin.Baseline, new JsonLimits());
        var plan = DiffPlan.Of(options ?? new());
        return BaselineEditor.Accept(new Comparison(old.Root, Node.Parse(actual), plan));
    }

    [Fact]
    public void Only_what_changed_is_rewritten()
    {
        const string Baseline = """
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

            """;
        const string Actual = """{"gift": {"wrapped": true}, "items": [{"quantity": 1, "sku": "b"}, {"sku": "a", "quantity": 2}],"""
            + """ "tags": ["b", "c", "d"], "total": 1.5, "id": 8, "trace": 1}""";
        const string Expected = """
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

            """;
        var options = new DiffOptions { OnlyIn = ["id", "etag", "trace"], PairBy = { ["items"] = "sku" } };

        var accepted = Accept(Baseline.ReplaceLineEndings("\r\n"), Actual, options);

        Assert.Equal(Expected.ReplaceLineEndings("\r\n"), accepted);
    }

    [Fact]
    public void A_baseline_on_one_line_is_laid_out()
    {
        var accepted = Accept("""{"a":[1],"b":{}}""", """{"b":{},"a":[2]}""");

        Assert.Equal("{\n  \"a\": [\n    2\n  ],\n  \"b\": {}\n}\n", accepted);
    }

    [Fact]
    public void A_write_that_fails_leaves_no_trace()
    {
        using var folder = new TempFolder();
        folder.Write("taken/file", "kept");

        var error = Assert.Throws<JsonLiteException>(() => AtomicFile.Write(folder.PathOf("taken"), "new"));

        Assert.Contains("could not be written", error.Message);
        Assert.Equal([folder.PathOf("taken/file")], Directory.GetFiles(folder.Path, "*", SearchOption.AllDirectories));
    }

    [Fact]
    public async Task A_reader_never_meets_half_a_file()
    {
        using var folder = new TempFolder();
        string[] versions = [new('a', 300_000), new('b', 200_000)];
        var path = folder.Write("baseline.json", versions[0]);
        var writer = Task.Run(() =>
        {
            for (var turn = 0; turn < 40; turn++)
            {
                AtomicFile.Write(path, versions[turn % 2]);
            }
        });

        do
        {
            var bytes = InputBytes.FromFile(path, Origin.Baseline, new JsonLimits());
            Assert.Contains(Encoding.UTF8.GetString(bytes), versions);
        }
        while (!writer.IsCompleted);
        await writer;
    }
}

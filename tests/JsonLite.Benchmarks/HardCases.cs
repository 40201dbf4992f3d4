using System.Diagnostics;
using System.IO.Compression;
using System.Net;
using System.Net.Sockets;
using System.Text;
using FluentAssertions;
using FluentAssertions.Execution;

namespace JsonLite.Benchmarks;

/// <summary>
/// Input that is out to be slow or large. Each case runs in a new process with a 2 GiB heap, and must give its answer
/// in 10 seconds.
/// </summary>
public static class HardCases
{
    private const int Million = 1_000_000;
    private const int ManyItems = 10_000;
    private const int MiB = 1 << 20;
    private const string TwoGiBInHex = "0x80000000";

    private static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(10);
    private static readonly DiffOptions AnyOrder = new() { Unordered = ["$", "$..*"] };

    private static readonly HardCase[] Cases =
    [
        new("A million mismatches", MillionMismatches, "1000000 mismatches"),
        new("A million differences", MillionDifferences, "1000000 differences"),
        new("A million differences, in any order", MillionDifferencesInAnyOrder, "1000000 differences"),
        new("A million differences, unequal lengths", MillionDifferencesOfUnequalLengths, "1000000 differences"),
        new("A million unexpected keys", MillionUnexpectedKeys, "1000000 mismatches"),
        new("A million digits", MillionDigits, "1 mismatch"),
        new("A million digits, with tolerance", MillionDigitsWithTolerance, "1 difference"),
        new("An exponent of a million digits", LongExponent, "2 mismatches"),
        new("1e999999999", LargeExponent, "1 mismatch"),
        new("!uniqueItems on 300,000 items", OneRepeatedItem, "1 mismatch"),
        new("Recursive alternatives, 60 levels", RecursiveAlternatives, "1 mismatch"),
        new("A regex that backtracks", BacktrackingRegex, "1000 mismatches"),
        new("A regex that backtracks, with a lookahead", BacktrackingRegexWithLookahead, "backtracks too much"),
        new("A regex with a huge count", RegexWithHugeCount, "a million times"),
        new("10,000 look-alike items in any order", LookAlikeItems, "1 difference"),
        new("10,000 items within tolerance of their neighbours", ItemsNearTheirNeighbours, "matches"),
        new("10,000 items all within tolerance, but for one", ItemsAllNearButOne, "1 difference"),
        new("10,000 items that only just miss", ItemsThatJustMiss, "10000 differences"),
        new("10,000 items that differ where one may", ItemsThatDifferWhereOneMay, "9999 other differences"),
        new("10,000 linked ids in any order", LinkedIds, "matches"),
        new("10,000 ids in one ring, against two rings", OneRingAgainstTwo, "2 differences"),
        new("10,000 rules in any order", RulesInAnyOrder, "1 mismatch"),
        new("Arrays in any order, 60 levels", NestedArraysInAnyOrder, "1 difference"),
        new("A million levels", MillionLevels, "limit of 512 levels"),
        new("250 MiB of orders", HugePageOfOrders, "matches"),
        new("250 MiB of zeros", HugeListOfZeros, "memory"),
        new("An endless response", EndlessResponse, "limit of 256 MiB"),
        new("4 GiB in a gzip response", HugeGzipResponse, "limit of 256 MiB"),
    ];

    /// <summary>Runs one case in this process, and prints the first line of its result or the message of its error.</summary>
    public static void RunOne(string name)
    {
        var hardCase = Cases.Single(candidate => candidate.Name == name);
        try
        {
            var report = hardCase.Run().ToString();
            Console.WriteLine(report.Split('\n')[0]);
        }
        catch (JsonLiteException error)
        {
            Console.WriteLine(error.Message);
        }
    }

    /// <summary>Prints a row for each case, and tells whether all gave their answers in time.</summary>
    public static bool Print()
    {
        var allRight = true;
        foreach (var hardCase in Cases)
        {
            allRight &= PrintRow(hardCase);
        }

        return allRight;
    }

    private static bool PrintRow(HardCase hardCase)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(new ProcessStartInfo(Environment.ProcessPath, ["hard", hardCase.Name])
        {
            RedirectStandardOutput = true,
            Environment = { ["DOTNET_GCHeapHardLimit"] = TwoGiBInHex },
        });
        var endedInTime = process.WaitForExit(TimeLimit);
        process.Kill();

        var answer = process.StandardOutput.ReadToEnd().Trim();
        var isRight = endedInTime && answer.Contains(hardCase.Answer);
        var remark = isRight ? "" : $" MISSED: {answer}";
        Console.WriteLine($"| {hardCase.Name} | {clock.Elapsed.TotalSeconds:0.0} s |{remark}");
        return isRight;
    }

    private static MatchResult MillionMismatches() => Check("""{"!items": "a"}""", Numbers(Million));

    private static MatchResult MillionDifferences() => JsonDiff.Compare(Numbers(Million), NegativeNumbers(Million));

    private static MatchResult MillionDifferencesInAnyOrder() =>
        JsonDiff.Compare(Numbers(Million), NegativeNumbers(Million), AnyOrder);

    private static MatchResult MillionDifferencesOfUnequalLengths() =>
        JsonDiff.Compare(Numbers(Million - 1), NegativeNumbers(Million));

    private static MatchResult MillionUnexpectedKeys()
    {
        var members = List(Million, n => $"\"k{n}\": 1")[1..^1];
        return Check("""{"!additionalProperties": false}""", "{" + members + "}");
    }

    private static MatchResult MillionDigits() =>
        Check("""{"!minimum": 1, "!multipleOf": 7, "!maximum": 1e999999}""", new string('7', Million));

    private static MatchResult MillionDigitsWithTolerance()
    {
        var number = new string('7', Million);
        var twoMore = new string('7', Million - 1) + "9";
        return JsonDiff.Compare(number, twoMore, new DiffOptions { Tolerance = 1 });
    }

    private static MatchResult LongExponent() => Check("""{"!multipleOf": 7, "!maximum": 1}""", "1e" + new string('9', Million));

    private static MatchResult LargeExponent() => Check("""{"!multipleOf": 3}""", "1e999999999");

    private static MatchResult OneRepeatedItem()
    {
        var items = List(300_000, n => WithId(n % 299_999));
        return Check("""{"!uniqueItems": true}""", items);
    }

    private static MatchResult RecursiveAlternatives()
    {
        const string Tree = """{"!defs": {"n": {"!anyOf": ["""
            + """{"a": {"!ref": "#n"}, "b": 1}, {"a": {"!ref": "#n"}, "b": 2}, {"a": {"!ref": "#n"}}, 0"""
            + """]}}, "!ref": "#n"}""";
        var document = Repeat("{\"a\": ", 60) + "1" + Repeat(", \"b\": 3}", 60);
        return Check(Tree, document);
    }

    private static MatchResult BacktrackingRegex() =>
        Check("""{"!items": {"!pattern": "^(a+)+$"}}""", List(1000, _ => TextThatNearlyMatches()));

    private static MatchResult BacktrackingRegexWithLookahead() =>
        Check("""{"!pattern": "^(?=a)(a+)+\\1$"}""", TextThatNearlyMatches());

    private static MatchResult RegexWithHugeCount() => Check("""{"!pattern": "^(a?){1000000000}x$"}""", "\"x\"");

    private static MatchResult LookAlikeItems() => AnyOrderOf(
        old: n => $$"""{"a": [1, 2, 3], "b": {"c": {{n % 2}} } }""",
        now: n => $$"""{"a": [3, 2, 1], "b": {"c": {{(n == 0 ? 1 : n % 2)}} } }""");

    private static MatchResult ItemsNearTheirNeighbours() => AnyOrderOf(
        old: n => $$"""{"x": {{n}}, "y": {{n % 7}}}""",
        now: n => $$"""{"x": {{n + 1}}, "y": {{n % 7}}}""",
        tolerance: 1);

    private static MatchResult ItemsAllNearButOne() => AnyOrderOf(
        old: n => $"[{n}, {-n}]",
        now: n => n == 0 ? "[1e9, 0]" : $"[{n}.5, {-n}]",
        tolerance: 20_000);

    private static MatchResult ItemsThatJustMiss() => AnyOrderOf(
        old: n => $$"""{"x": 0.{{n:00000}}, "y": 0}""",
        now: n => $$"""{"x": 0.{{n:00000}}, "y": 1.5}""",
        tolerance: 1);

    private static MatchResult ItemsThatDifferWhereOneMay()
    {
        var old = List(ManyItems, WithId);
        var now = List(ManyItems, n => WithId(~n));
        return JsonDiff.Compare(old, now, AnyOrder with { OnlyIn = ["[0].id"] });
    }

    private static MatchResult LinkedIds() => WithNewIds(oldLink: n => n / 2, newLink: n => n / 2);

    private static MatchResult OneRingAgainstTwo() => WithNewIds(oldLink: n => n + 1, newLink: n => n + 2);

    private static MatchResult RulesInAnyOrder()
    {
        var rules = List(ManyItems, WithId);
        var items = List(ManyItems, n => WithId(ManyItems - n));
        return Check($$"""{"!unordered": {{rules}} }""", items);
    }

    private static MatchResult NestedArraysInAnyOrder()
    {
        var old = Repeat("[0, ", 60) + "1" + Repeat("]", 60);
        var now = Repeat("[", 60) + "2" + Repeat(", 0]", 60);
        return JsonDiff.Compare(old, now, AnyOrder);
    }

    private static MatchResult MillionLevels() => Check("null", Repeat("[", Million));

    private static MatchResult HugePageOfOrders()
    {
        var schema = LiteSchema.Load(Workload.SchemaPath("jsd"));
        return schema.Check(ManyOrders(250 * MiB));
    }

    private static MatchResult HugeListOfZeros()
    {
        var schema = LiteSchema.Parse("""{"!items": 0}""");
        return schema.Check(Filled("["u8, "0,"u8, "0]"u8, 250 * MiB));
    }

    private static string EndlessResponse() => Fetch(headers: "", WriteWithoutEnd);

    private static string HugeGzipResponse() => Fetch("Content-Encoding: gzip\r\n", WriteFourGiBOfGzip);

    private static MatchResult Check(string schema, string json) => LiteSchema.Parse(schema).Check(json);

    private static string List(int count, Func<int, string> item) =>
        $"[{string.Join(',', Enumerable.Range(0, count).Select(item))}]";

    private static string Numbers(int count) => List(count, n => $"{n}");

    private static string NegativeNumbers(int count) => List(count, n => $"{~n}");

    private static string WithId(int id) => $$"""{"id": {{id}}}""";

    private static string TextThatNearlyMatches() => $"\"{Repeat("a", 50)}!\"";

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    // The factor is a prime that does not divide the count, so each place comes up once.
    private static int Shuffled(int place) => place * 7919 % ManyItems;

    private static MatchResult AnyOrderOf(Func<int, string> old, Func<int, string> now, decimal tolerance = 0)
    {
        var baseline = List(ManyItems, old);
        var actual = List(ManyItems, n => now(Shuffled(n)));
        return JsonDiff.Compare(baseline, actual, AnyOrder with { Tolerance = tolerance });
    }

    /// <summary>Compares items that hold only an id and the number of the item that they refer to.</summary>
    private static MatchResult WithNewIds(Func<int, int> oldLink, Func<int, int> newLink)
    {
        static string Item(string prefix, int number, Func<int, int> link) =>
            $$"""{"id": "{{prefix}}{{number}}", "ref": "{{prefix}}{{link(number) % ManyItems}}"}""";

        var old = List(ManyItems, n => Item("old", n, oldLink));
        var now = List(ManyItems, n => Item("new", Shuffled(n), newLink));
        return JsonDiff.Compare(old, now, AnyOrder with { ConsistentIds = ["$..id", "$..ref"] });
    }

    private static byte[] ManyOrders(int size)
    {
        var page = Workload.Orders(1);
        var orderStart = page.IndexOf((byte)'[') + 1;
        var order = page[orderStart..^"]}".Length];
        return Filled(head: page.AsSpan(..orderStart), item: [.. order, (byte)','], tail: page.AsSpan(orderStart), size);
    }

    private static byte[] Filled(ReadOnlySpan<byte> head, ReadOnlySpan<byte> item, ReadOnlySpan<byte> tail, int size)
    {
        var all = new MemoryStream(size + item.Length + tail.Length);
        all.Write(head);
        while (all.Length < size)
        {
            all.Write(item);
        }

        all.Write(tail);
        return all.ToArray();
    }

    // A write throws once the client has hung up, which ends the loop.
    private static void WriteWithoutEnd(Stream stream)
    {
        while (true)
        {
            stream.Write(new byte[64 * 1024]);
        }
    }

    // Gzip members may follow one another, so one compressed block does for all.
    private static void WriteFourGiBOfGzip(Stream stream)
    {
        var member = new MemoryStream();
        using (var gzip = new GZipStream(member, CompressionLevel.Optimal))
        {
            gzip.Write(new byte[16 * MiB]);
        }

        for (var count = 0; count < 256; count++)
        {
            stream.Write(member.ToArray());
        }
    }

    /// <summary>The failure of an assertion on a response that a server on a loopback port writes.</summary>
    private static string Fetch(string headers, Action<Stream> writeBody)
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        _ = Task.Run(() => AnswerOnce(listener, headers, writeBody));

        using var client = new HttpClient();
        using var scope = new AssertionScope();
        var response = client.GetAsync($"http://{listener.LocalEndpoint}", HttpCompletionOption.ResponseHeadersRead).Result;
        response.Should().MatchLiteSchema("null");
        return scope.Discard().Single().ReplaceLineEndings(" ");
    }

    private static void AnswerOnce(TcpListener listener, string headers, Action<Stream> writeBody)
    {
        using var connection = listener.AcceptTcpClient();
        var stream = connection.GetStream();
        _ = stream.Read(new byte[4096]);
        stream.Write(Encoding.ASCII.GetBytes($"HTTP/1.1 200 OK\r\nConnection: close\r\n{headers}\r\n"));
        writeBody(stream);
    }

    /// <summary>A case is right if what it prints contains its answer.</summary>
    private sealed record HardCase(string Name, Func<object> Run, string Answer);
}

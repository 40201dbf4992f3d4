using System.Diagnostics;
using System.IO.Compression;
using System.Net;
using System.Net.Sockets;
using System.Text;
using FluentAssertions;
using FluentAssertions.Execution;

namespace JsonLite.Benchmarks;

/// <summary>Input that is out to be slow or large. Each case runs in a new process with a 2 GiB heap, and must give its answer in 10 seconds.</summary>
public static class HardCases
{
    private const string Tree = """{"!defs": {"n": {"!anyOf": [{"a": {"!ref": "#n"}, "b": 1}, {"a": {"!ref": "#n"}, "b": 2}, {"a": {"!ref": "#n"}}, 0]}}, "!ref": "#n"}""";

    private static readonly DiffOptions AnyOrder = new() { Unordered = ["$", "$..*"] };

    public static readonly Dictionary<string, (Func<object> Run, string Answer)> Cases = new()
    {
        ["A million mismatches"] = (() => Check("""{"!items": "a"}""", List(1_000_000, n => $"{n}")), "1000000 mismatches"),
        ["A million differences"] = (() => JsonDiff.Compare(List(1_000_000, n => $"{n}"), List(1_000_000, n => $"{~n}")), "1000000 differences"),
        ["A million differences, in any order"] = (() => JsonDiff.Compare(List(1_000_000, n => $"{n}"), List(1_000_000, n => $"{~n}"), AnyOrder), "1000000 differences"),
        ["A million differences, unequal lengths"] = (() => JsonDiff.Compare(List(999_999, n => $"{n}"), List(1_000_000, n => $"{~n}")), "1000000 differences"),
        ["A million unexpected keys"] = (() => Check("""{"!additionalProperties": false}""", $"{{{List(1_000_000, n => $"\"k{n}\": 1")[1..^1]}}}"), "1000000 mismatches"),
        ["A million digits"] = (() => Check("""{"!minimum": 1, "!multipleOf": 7, "!maximum": 1e999999}""", new string('7', 1_000_000)), "1 mismatch"),
        ["A million digits, with tolerance"] = (() => JsonDiff.Compare(new string('7', 1_000_000), new string('7', 999_999) + "9", new() { Tolerance = 1 }), "1 difference"),
        ["An exponent of a million digits"] = (() => Check("""{"!multipleOf": 7, "!maximum": 1}""", "1e" + new string('9', 1_000_000)), "2 mismatches"),
        ["1e999999999"] = (() => Check("""{"!multipleOf": 3}""", "1e999999999"), "1 mismatch"),
        ["!uniqueItems on 300,000 items"] = (() => Check("""{"!uniqueItems": true}""", List(300_000, n => $$"""{"id": {{n % 299_999}}}""")), "1 mismatch"),
        ["Recursive alternatives, 60 levels"] = (() => Check(Tree, Repeat("{\"a\": ", 60) + "1" + Repeat(", \"b\": 3}", 60)), "1 mismatch"),
        ["A regex that backtracks"] = (() => Check("""{"!items": {"!pattern": "^(a+)+$"}}""", List(1000, _ => $"\"{Repeat("a", 50)}!\"")), "1000 mismatches"),
        ["A regex that backtracks, with a lookahead"] = (() => Check("""{"!pattern": "^(?=a)(a+)+\\1$"}""", $"\"{Repeat("a", 50)}!\""), "backtracks too much"),
        ["A regex with a huge count"] = (() => Check("""{"!pattern": "^(a?){1000000000}x$"}""", "\"x\""), "a million times"),
        ["10,000 look-alike items in any order"] = (() => AnyOrderOf(n => $$"""{"a": [1, 2, 3], "b": {"c": {{n % 2}} } }""", n => $$"""{"a": [3, 2, 1], "b": {"c": {{(n == 0 ? 1 : n % 2)}} } }"""), "1 difference"),
        ["10,000 items within tolerance of their neighbours"] = (() => AnyOrderOf(n => $$"""{"x": {{n}}, "y": {{n % 7}}}""", n => $$"""{"x": {{n + 1}}, "y": {{n % 7}}}""", 1), "matches"),
        ["10,000 items all within tolerance, but for one"] = (() => AnyOrderOf(n => $"[{n}, {-n}]", n => n == 0 ? "[1e9, 0]" : $"[{n}.5, {-n}]", 20_000), "1 difference"),
        ["10,000 items that only just miss"] = (() => AnyOrderOf(n => $$"""{"x": 0.{{n:00000}}, "y": 0}""", n => $$"""{"x": 0.{{n:00000}}, "y": 1.5}""", 1), "10000 differences"),
        ["10,000 items that differ where one may"] = (() => JsonDiff.Compare(
            List(10_000, n => $$"""{"id": {{n}}}"""), List(10_000, n => $$"""{"id": {{~n}}}"""), AnyOrder with { OnlyIn = ["[0].id"] }), "9999 other differences"),
        ["10,000 linked ids in any order"] = (() => WithNewIds(n => n / 2, n => n / 2), "matches"),
        ["10,000 ids in one ring, against two rings"] = (() => WithNewIds(n => n + 1, n => n + 2), "2 differences"),
        ["10,000 rules in any order"] = (() => Check($$"""{"!unordered": {{List(10_000, n => $$"""{"id": {{n}}}""")}} }""", List(10_000, n => $$"""{"id": {{10_000 - n}}}""")), "1 mismatch"),
        ["Arrays in any order, 60 levels"] = (() => JsonDiff.Compare(Repeat("[0, ", 60) + "1" + Repeat("]", 60), Repeat("[", 60) + "2" + Repeat(", 0]", 60), AnyOrder), "1 difference"),
        ["A million levels"] = (() => Check("null", Repeat("[", 1_000_000)), "limit of 512 levels"),
        ["250 MiB of orders"] = (() => LiteSchema.Load(Workload.SchemaPath("jsd")).Check(ManyOrders(250 << 20)), "matches"),
        ["250 MiB of zeros"] = (() => LiteSchema.Parse("""{"!items": 0}""").Check(Filled("["u8, "0,"u8, "0]"u8, 250 << 20)), "memory"),
        ["An endless response"] = (() => Fetch("", stream => Enumerable.Range(0, int.MaxValue).All(_ => Send(stream))), "limit of 256 MiB"),
        ["4 GiB in a gzip response"] = (() => Fetch("Content-Encoding: gzip\r\n", stream => Bomb(stream)), "limit of 256 MiB"),
    };

    public static void RunOne(string name)
    {
        try
        {
            Console.WriteLine(Cases[name].Run().ToString().Split('\n')[0]);
        }
        catch (JsonLiteException error)
        {
            Console.WriteLine(error.Message);
        }
    }

    public static bool Print() => Cases.Count(entry =>
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(new ProcessStartInfo(Environment.ProcessPath, ["hard", entry.Key])
        {
            RedirectStandardOutput = true,
            Environment = { ["DOTNET_GCHeapHardLimit"] = "0x80000000" },
        });
        var ended = process.WaitForExit(TimeSpan.FromSeconds(10));
        process.Kill();
        var answer = process.StandardOutput.ReadToEnd().Trim();
        var isRight = ended && answer.Contains(entry.Value.Answer);
        Console.WriteLine($"| {entry.Key} | {clock.Elapsed.TotalSeconds:0.0} s |{(isRight ? "" : $" MISSED: {answer}")}");
        return !isRight;
    }) == 0;

    private static MatchResult Check(string schema, string json) => LiteSchema.Parse(schema).Check(json);

    private static string List(int count, Func<int, string> item) => $"[{string.Join(',', Enumerable.Range(0, count).Select(item))}]";

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static MatchResult AnyOrderOf(Func<int, string> old, Func<int, string> now, decimal tolerance = 0) =>
        JsonDiff.Compare(List(10_000, old), List(10_000, n => now(n * 7919 % 10_000)), AnyOrder with { Tolerance = tolerance });

    /// <summary>Compares items that hold only an id and the number of the item that they refer to.</summary>
    private static MatchResult WithNewIds(Func<int, int> oldLink, Func<int, int> newLink)
    {
        const int Count = 10_000;
        static string Item(string prefix, int number, Func<int, int> link) =>
            $$"""{"id": "{{prefix}}{{number}}", "ref": "{{prefix}}{{link(number) % Count}}"}""";

        var old = List(Count, n => Item("old", n, oldLink));
        var now = List(Count, n => Item("new", n * 7919 % Count, newLink));
        return JsonDiff.Compare(old, now, AnyOrder with { ConsistentIds = ["$..id", "$..ref"] });
    }

    private static byte[] ManyOrders(int size)
    {
        var page = Workload.Orders(1);
        var start = page.IndexOf((byte)'[') + 1;
        return Filled(page.AsSpan(..start), [.. page[start..^2], (byte)','], page.AsSpan(start), size);
    }

    private static byte[] Filled(ReadOnlySpan<byte> head, ReadOnlySpan<byte> item, ReadOnlySpan<byte> tail, int size)
    {
        var all = new MemoryStream(size + item.Length + tail.Length);
        for (all.Write(head); all.Length < size; all.Write(item))
        {
        }

        all.Write(tail);
        return all.ToArray();
    }

    private static bool Send(Stream stream)
    {
        stream.Write(new byte[1 << 16]);
        return true;
    }

    // Gzip members may follow one another, so one compressed block does for all.
    private static void Bomb(Stream stream)
    {
        var member = new MemoryStream();
        using (var gzip = new GZipStream(member, CompressionLevel.Optimal))
        {
            gzip.Write(new byte[1 << 24]);
        }

        Enumerable.Range(0, 256).ToList().ForEach(_ => stream.Write(member.ToArray()));
    }

    private static string Fetch(string headers, Action<Stream> writeBody)
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        _ = Task.Run(() =>
        {
            using var connection = listener.AcceptTcpClient();
            _ = connection.GetStream().Read(new byte[4096]);
            connection.GetStream().Write(Encoding.ASCII.GetBytes($"HTTP/1.1 200 OK\r\nConnection: close\r\n{headers}\r\n"));
            writeBody(connection.GetStream());
        });
        using var client = new HttpClient();
        using var scope = new AssertionScope();
        client.GetAsync($"http://{listener.LocalEndpoint}", HttpCompletionOption.ResponseHeadersRead).Result.Should().MatchLiteSchema("null");
        return scope.Discard().Single().ReplaceLineEndings(" ");
    }
}

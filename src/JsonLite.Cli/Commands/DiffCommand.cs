using System.CommandLine;
using JsonLite.Diagnosis;
using JsonLite.Diffing;
using JsonLite.Documents;
using JsonLite.Paths;

namespace JsonLite.Cli.Commands;

internal static class DiffCommand
{
    public static Command Create()
    {
        var baseline = new Argument<string>("BASELINE") { Description = "The JSON that is expected. - is standard input." };
        var file = new Argument<string>("FILE") { Description = "The JSON to check. - is standard input." };
        var onlyIn = Repeated("--only-in", "PATH", "A path that may differ, such as id, '$..updatedAt' or /items/0.");
        var exactlyIn = Repeated("--exactly-in", "PATH", "A path that must differ.");
        var unordered = Repeated("--unordered", "PATH", "Arrays to compare in any order.");
        var pairBy = Repeated("--pair-by", "PATH=KEY", "Arrays whose items are paired by a key, such as items=sku.");
        var tolerance = new Option<string>("--tolerance") { HelpName = "N", Description = "How far apart two numbers may be, inclusive." };
        var command = new Command("diff", "Compare a document with a baseline.") { baseline, file, onlyIn, exactlyIn, unordered, pairBy, tolerance };
        var (results, limitFlags) = (new ResultFlags(command), new LimitFlags(command));
        command.SetAction(parsed =>
        {
            PathQuery[] Paths(Option<string[]> option) => Array.ConvertAll(parsed.GetValue(option) ?? [], PathQuery.Parse);

            var plan = new DiffPlan
            {
                OnlyIn = Paths(onlyIn),
                ExactlyIn = Paths(exactlyIn),
                Unordered = Paths(unordered),
                PairBy = Array.ConvertAll(parsed.GetValue(pairBy) ?? [], ParsePairing),
                Tolerance = DiffPlan.ParseTolerance(parsed.GetValue(tolerance) ?? "0"),
            };
            var (name, limits) = (parsed.GetRequiredValue(baseline), limitFlags.Read(parsed));
            var input = Input.From([name, parsed.GetRequiredValue(file)], lines: false, limits).Last();
            var comparison = new Comparison(Input.Whole(name, Origin.Baseline, limits).Root, input.Read().Root, plan);
            return results.Print(input, comparison.ToVerdict($"baseline \"{Input.NameOf(name)}\"", AsFlags), parsed);
        });
        return command;
    }

    private static Option<string[]> Repeated(string name, string argument, string description) =>
        new(name) { HelpName = argument, Description = $"{description} May be repeated." };

    // The last sign, because a filter in the path may have its own.
    private static PairingKey ParsePairing(string text) => text.LastIndexOf('=') is > 0 and var sign && sign < text.Length - 1 && text[sign - 1] != '='
        ? new PairingKey(PathQuery.Parse(text[..sign]), text[(sign + 1)..])
        : throw new JsonLiteException($"--pair-by takes PATH=KEY, such as items=sku, but found {JsonText.Quote(text)}.");

    private static string[] AsFlags(Acceptance paths) => [string.Join(' ', paths.Added.Select(path => $"--only-in {ShellText.Quote(path)}"))];
}

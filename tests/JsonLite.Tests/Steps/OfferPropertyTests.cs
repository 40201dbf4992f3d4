using System.Text.Json.Nodes;
using JsonLite.Tests.Diffing;

namespace JsonLite.Tests.Steps;

/// <summary>Makes random changes of each kind to a response, and pastes what the failed step offers.</summary>
public class OfferPropertyTests : StepTest
{
    private const int Seeds = 120;
    private const string Heading = "To accept these differences:\n";

    private static readonly string[] Steps =
    [
        "Then the response equals \"shop.json\"",
        "Then the response differs from \"shop.json\" only in etag",
        "Then the response differs from \"shop.json\" only in:\n| etag | int |",
    ];

    private static readonly string[] SetUps =
    [
        "",
        "Given arrays at \"orders\" are compared in any order\n",
        "Given ids at \"$..id\" may change consistently\n",
    ];

    private static readonly string[] KindsOfOffer =
        ["any order", "within", "as instants", "consistently", "| uuid", "only in", "regression"];

    [Fact]
    public async Task An_offered_step_passes_when_it_is_pasted()
    {
        List<string> reports = [];
        foreach (var seed in Enumerable.Range(0, Seeds))
        {
            var random = new RandomJson(seed);
            var extra = random.Value(depth: 2);
            Folder.Write("shop.json", Shop(new Changes(), extra, random).ToJsonString());
            Respond(Shop(Changes.Pick(random), random.Changed(extra), random).ToJsonString());
            var setUp = random.Pick(SetUps);

            var run = await Run(setUp + random.Pick(Steps));
            var report = run.Error?.Message.ReplaceLineEndings("\n") ?? "";
            if (report.Contains(Heading))
            {
                await Passes(setUp + report.Split(Heading)[1]);
                reports.Add(report);
            }
        }

        Assert.InRange(reports.Count, Seeds * 3 / 4, Seeds);
        Assert.All(KindsOfOffer, kind => Assert.Contains(reports, report => report.Contains(kind)));
    }

    private static JsonObject Shop(Changes changes, JsonNode extra, RandomJson random)
    {
        var orders = Enumerable.Range(1, 3).Select(number => Order(number, changes)).ToArray();
        if (changes.Shuffles)
        {
            random.Dice.Shuffle(orders);
        }

        return new JsonObject
        {
            ["etag"] = 1,
            ["trace"] = new Guid(changes.Trace, 0, 0, new byte[8]),
            ["customer"] = new JsonObject { ["id"] = 100 + changes.IdShift },
            ["orders"] = new JsonArray(orders),
            ["extra"] = extra?.DeepClone(),
        };
    }

    private static JsonNode Order(int number, Changes changes) => new JsonObject
    {
        ["id"] = number + changes.IdShift,
        ["customerId"] = 100 + changes.IdShift,
        ["price"] = (number * 2.5) + changes.PriceShift,
        ["at"] = new DateTimeOffset(2030, 1, number, 0, 0, 0, TimeSpan.Zero).ToOffset(TimeSpan.FromHours(changes.Zone)),
    };

    private sealed record Changes(bool Shuffles = false, int IdShift = 0, double PriceShift = 0, int Zone = 0, int Trace = 0)
    {
        public static Changes Pick(RandomJson random) => new(
            Shuffles: random.Pick([true, false]),
            IdShift: random.Pick([0, 1, 50]),
            PriceShift: random.Pick([0, 1e-14, 1]),
            Zone: random.Pick([0, 2]),
            Trace: random.Pick([0, 1]));
    }
}

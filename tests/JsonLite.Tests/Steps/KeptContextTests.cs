using JsonLite.Bdd;

namespace JsonLite.Tests.Steps;

public class KeptContextTests : StepTest
{
    [Fact]
    public async Task A_context_that_its_scenario_never_used_can_be_read_afterwards()
    {
        ApiContext kept = null;
        Before = api => kept = api;

        await Passes(steps: "");

        Assert.Null(kept.BaseUrl);
        Assert.Contains("Unknown variable", Assert.Throws<JsonLiteException>(() => kept.GetVariable("id")).Message);
    }
}

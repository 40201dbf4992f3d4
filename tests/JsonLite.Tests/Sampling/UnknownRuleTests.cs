using JsonLite.Documents;
using JsonLite.Patterns;
using JsonLite.Rules;
using JsonLite.Sampling;

namespace JsonLite.Tests.Sampling;

/// <summary>A kind of rule or format that is added later must be taught to the sampler, and not be ignored.</summary>
public class UnknownRuleTests
{
    private static readonly SourcePosition Source = Node.Parse("null").Source;

    [Fact]
    public void A_rule_that_the_sampler_cannot_meet_is_named()
    {
        var error = Assert.Throws<InvalidOperationException>(
            () => Sampler.Sample(new NovelRule(), seed: 1, template: null, JsonLimits.Default));

        Assert.Equal("The sampler does not know how to meet NovelRule.", error.Message);
    }

    [Fact]
    public void A_rule_that_the_sampler_cannot_break_is_named()
    {
        var dice = new Dice(seed: 1);
        var rotation = new Rotation(dice);
        var goal = new Goal(new Slot(Rules: [], Source, Template: null, Room: 1), rotation, dice);
        var opposites = new Opposites(goal, rotation, dice);

        var error = Assert.Throws<InvalidOperationException>(() => opposites.Of(new NovelRule()));

        Assert.Equal("The sampler does not know how to break NovelRule.", error.Message);
    }

    [Fact]
    public void A_format_that_the_sampler_cannot_write_is_named()
    {
        var rule = new FormatRule(Source, new TextFormat("isbn", "an ISBN", "^[0-9]{13}$"));

        var error = Assert.Throws<InvalidOperationException>(
            () => Sampler.Sample(rule, seed: 1, template: null, JsonLimits.Default));

        Assert.Equal("The sampler does not know the format isbn.", error.Message);
    }

    [Fact]
    public void Every_format_has_a_sample()
    {
        foreach (var format in TextFormat.All)
        {
            var text = FormatSamples.Of(format, new Dice(seed: 1));

            Assert.True(format.Pattern.IsMatch(Node.FromText(text).Utf8), $"{text} is not {format.Description}.");
        }
    }

    private sealed class NovelRule() : Rule(UnknownRuleTests.Source, JsonTypes.String);
}

using System.Globalization;
using JsonLite.Bdd.Lookup;
using JsonLite.Bdd.Suggestions;
using JsonLite.Documents;
using Reqnroll;
using Reqnroll.Bindings;
using Reqnroll.ErrorHandling;
using Reqnroll.Infrastructure;

namespace JsonLite.Bdd.Defined;

/// <summary>Finds the binding for a step inside a definition, so that no argument can change which it is.</summary>
internal sealed class InnerStepMatcher(
    FeatureContext feature,
    BindingSearch search,
    NearSteps nearSteps,
    IErrorProvider errors)
{
    private CultureInfo Culture => feature.BindingCulture;

    /// <returns>The team's binding, with the text of the arguments, or null if there is none.</returns>
    public BindingMatch? Theirs(BoundStep step)
    {
        // A binding that takes any text fits a variable. One that takes a number fits only the argument's own text.
        var withVariables = step.Spell((_, _) => false);
        var withBareTexts = step.Spell((_, index) => IsBare(step.Written.Text, index));
        var withAllTexts = step.Spell((_, _) => true);
        var spellings = new[] { withVariables, withBareTexts, withAllTexts }.DistinctBy(spelling => spelling.Text);
        foreach (var spelling in spellings)
        {
            var instance = step.ForTheirs(spelling.Text);
            var matches = search.Theirs(instance, Culture).FindAll(spelling.StaysDataIn);
            if (matches.Count > 0)
            {
                return WithText(Best(matches, instance), spelling, step.Arguments);
            }
        }

        return null;
    }

    /// <summary>Gives our binding, with a variable for each argument. Throws if there is none.</summary>
    public BindingMatch Ours(BoundStep step)
    {
        var instance = step.ForOurs();
        var match = search.Ours(instance) ?? search.OursInOtherWords(instance);
        if (match is not null)
        {
            return match;
        }

        // Some places take one word and no variable, such as that of a request's method.
        foreach (var wording in ShouldForms.PlainFormsOf(step.Written.Text).Prepend(step.Written.Text))
        {
            var spelling = step.Arguments.Spell(
                wording, (argument, index) => IsBare(wording, index) && IsWord(argument.Text));
            match = search.Ours(step.ForOurs(spelling.Text));
            if (match is not null && spelling.StaysDataIn(match))
            {
                return match;
            }
        }

        throw nearSteps.Suggest(instance)
            ?? new JsonLiteException($"No step is defined as: {JsonText.Printable(step.Written.Text)}");
    }

    private static bool IsBare(string text, int index) => !QuoteMarks.Surround(text, index);

    private static bool IsWord(string text) => text.All(char.IsAsciiLetter);

    private static BindingMatch WithText(BindingMatch match, SpeltText spelling, CallArguments arguments)
    {
        // A doc string or table has no offset and has been filled, and what was spelt out must not be filled again.
        MatchArgument Filled(MatchArgument taken)
        {
            if (taken.StartOffset is null || spelling.IsPartOf(taken))
            {
                return taken;
            }

            return new MatchArgument(arguments.Fill((string)taken.Value));
        }

        var filled = match.Arguments.Select(Filled).ToArray();
        return new BindingMatch(match.StepBinding, match.ScopeMatches, filled, match.StepContext);
    }

    // As in a feature, the binding with the narrowest scope wins. The search gives that one first.
    private BindingMatch Best(List<BindingMatch> matches, StepInstance instance)
    {
        var equals = matches.FindAll(match => match.ScopeMatches == matches[0].ScopeMatches);
        if (equals.Count > 1)
        {
            throw errors.GetAmbiguousMatchError(equals, instance);
        }

        return equals[0];
    }
}

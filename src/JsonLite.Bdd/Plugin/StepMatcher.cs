using System.Globalization;
using JsonLite.Bdd.Defined;
using JsonLite.Bdd.Lookup;
using JsonLite.Bdd.Suggestions;
using Reqnroll.Bindings;
using Reqnroll.ErrorHandling;
using Reqnroll.Infrastructure;

namespace JsonLite.Bdd.Plugin;

/// <summary>
/// Decides what a step of a feature means. The team's C# step comes first, then one that is defined in Gherkin, and
/// then ours.
/// </summary>
internal sealed class StepMatcher(
    IBindingRegistry registry,
    IStepArgumentTypeConverter converter,
    IErrorProvider errors,
    IMatchArgumentCalculator calculator,
    BindingSearch search,
    DefinitionSearch definitions,
    NearSteps nearSteps)
    : StepDefinitionMatchService(registry, converter, errors, calculator)
{
    protected override IEnumerable<BindingMatch> GetCandidatingBindingsForBestMatch(
        StepInstance stepInstance,
        CultureInfo bindingCulture)
    {
        var theirs = search.Theirs(stepInstance, bindingCulture);
        if (theirs.Count > 0)
        {
            return theirs;
        }

        if (definitions.Find(stepInstance) is not null)
        {
            return [search.HandTo<DefinedSteps>(stepInstance)];
        }

        var ours = search.Ours(stepInstance);
        if (ours is not null)
        {
            return [ours];
        }

        if (search.OursInOtherWords(stepInstance) is not null)
        {
            return [search.HandTo<RewordedSteps>(stepInstance)];
        }

        return [];
    }

    protected override StepDefinitionAmbiguityReason OnNoMatch(
        StepInstance stepInstance,
        CultureInfo bindingCulture,
        out List<BindingMatch> matches)
    {
        // Reqnroll explains a step of the team's that has the right text, but the wrong scope or arguments.
        var reason = base.OnNoMatch(stepInstance, bindingCulture, out matches);
        if (matches.Count > 0)
        {
            return reason;
        }

        var suggestion = nearSteps.Suggest(stepInstance);
        if (suggestion is not null)
        {
            throw suggestion;
        }

        return reason;
    }
}

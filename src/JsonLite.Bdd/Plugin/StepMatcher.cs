using System.Globalization;
using JsonLite.Text;
using Reqnroll.Bindings;
using Reqnroll.Bindings.Reflection;
using Reqnroll.ErrorHandling;
using Reqnroll.Infrastructure;

namespace JsonLite.Bdd.Plugin;

/// <summary>Lets a user's step win over ours, and explains a doc string or table that is missing or wrong.</summary>
internal sealed class StepMatcher(
    IBindingRegistry registry,
    IStepArgumentTypeConverter converter,
    IErrorProvider errors,
    IMatchArgumentCalculator calculator)
    : StepDefinitionMatchService(registry, converter, errors, calculator)
{
    protected override IEnumerable<BindingMatch> GetCandidatingBindingsForBestMatch(
        StepInstance stepInstance,
        CultureInfo bindingCulture)
    {
        var theirs = base.GetCandidatingBindingsForBestMatch(stepInstance, bindingCulture)
            .Where(match => !IsOurs(match))
            .ToList();
        if (theirs.Count > 0)
        {
            return theirs;
        }

        // Ours are matched by their text alone, so that a wrong doc string or table can be explained.
        var ours = GetCandidatingBindings(stepInstance, bindingCulture, useParamMatching: false)
            .Where(IsOurs)
            .ToList();
        if (ours.Count == 0)
        {
            return [];
        }

        return [Choose(ours, stepInstance)];
    }

    private static BindingMatch Choose(List<BindingMatch> ours, StepInstance step)
    {
        var given = StepBlock.Under(step);
        var fitting = ours.FindAll(match => BlockTakenBy(match) == given);
        if (fitting.Count == 0)
        {
            var descriptions = ours.Select(match => BlockTakenBy(match).Description).Distinct();
            var taken = Prose.List(descriptions, "or");
            throw new JsonLiteException(
                $"The step \"{step.Text}\" takes {taken} under it, but has {given.Description}.");
        }

        // A value can hold the words of another step. The path before it then ends at the first quote that it can.
        return fitting.OrderBy(LengthOfFirstArgument).First();
    }

    // The subject does not count, since it is the same in every step that fits.
    private static int? LengthOfFirstArgument(BindingMatch match)
    {
        var arguments = match.Arguments.Select(argument => argument.Value as string);
        var startsWithSubject = match.StepBinding.Method.Parameters.FirstOrDefault()?.ParameterName == "subject";
        if (startsWithSubject)
        {
            arguments = arguments.Skip(1);
        }

        return arguments.FirstOrDefault()?.Length;
    }

    private static bool IsOurs(BindingMatch match) =>
        match.StepBinding.Method is RuntimeBindingMethod method
        && method.MethodInfo.Module == typeof(StepMatcher).Module;

    private static StepBlock BlockTakenBy(BindingMatch match)
    {
        var method = (RuntimeBindingMethod)match.StepBinding.Method;
        return StepBlock.TakenBy(method.MethodInfo);
    }
}

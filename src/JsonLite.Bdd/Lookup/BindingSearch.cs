using System.Globalization;
using System.Text.RegularExpressions;
using Reqnroll.Bindings;
using Reqnroll.Bindings.Reflection;
using Reqnroll.ErrorHandling;
using Reqnroll.Infrastructure;

namespace JsonLite.Bdd.Lookup;

/// <summary>Finds the C# bindings that fit a step: the team's own, or ours.</summary>
internal sealed class BindingSearch(
    IBindingRegistry registry,
    IStepArgumentTypeConverter converter,
    IErrorProvider errors,
    IMatchArgumentCalculator calculator)
{
    /// <summary>The pattern of a binding that no text fits, because only the step matcher hands steps to it.</summary>
    public const string NoText = "^(?!)$";

    private readonly StepDefinitionMatchService _reqnroll = new(registry, converter, errors, calculator);

    public IEnumerable<IStepDefinitionBinding> OurBindings(StepDefinitionType type) =>
        registry.GetConsideredStepDefinitions(type).Where(IsOurs);

    /// <summary>The team's bindings that fit, each method once.</summary>
    public List<BindingMatch> Theirs(StepInstance step, CultureInfo culture) => registry
        .GetConsideredStepDefinitions(step.StepDefinitionType, step.Text)
        .Where(binding => !IsOurs(binding))
        .Select(binding => _reqnroll.Match(binding, step, culture))
        .Where(match => match.Success)
        .OrderByDescending(match => match.ScopeMatches)
        .DistinctBy(match => match.StepBinding.Method, BindingMethodComparer.Instance)
        .ToList();

    /// <summary>Our binding for the step as it is written, or null if there is none.</summary>
    public BindingMatch? Ours(StepInstance step) => Ours(step, step.Text);

    /// <summary>Our binding for a check that is written with "should" or "status code", or null.</summary>
    public BindingMatch? OursInOtherWords(StepInstance step) => ShouldForms.PlainFormsOf(step.Text)
        .Select(text => Ours(step, text))
        .FirstOrDefault(match => match is not null);

    /// <summary>The most letters of a step that a binding of ours takes for its own words, or 0 if none fits.</summary>
    public int FixedLengthInOurs(StepInstance step) => OurBindings(step.StepDefinitionType)
        .Select(binding => binding.Regex.Match(step.Text))
        .Where(match => match.Success)
        .Select(FixedLengthOf)
        .DefaultIfEmpty()
        .Max();

    /// <summary>Hands a step to the binding of a class whose pattern is <see cref="NoText"/>.</summary>
    public BindingMatch HandTo<TBinding>(StepInstance step)
    {
        var binding = OurBindings(step.StepDefinitionType)
            .Single(ours => ours.Method.Type.FullName == typeof(TBinding).FullName);
        return new BindingMatch(binding, scopeMatches: 0, arguments: [], step.StepContext);
    }

    private static bool IsOurs(IStepDefinitionBinding binding) =>
        binding.Method is RuntimeBindingMethod method && method.MethodInfo.Module == typeof(BindingSearch).Module;

    private static int FixedLengthOf(Match match)
    {
        var arguments = match.Groups.Values.Skip(1);
        return QuoteMarks.LengthWithout(match.Value) - arguments.Sum(group => QuoteMarks.LengthWithout(group.Value));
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

    private BindingMatch? Ours(StepInstance step, string text)
    {
        // Ours are matched by their text alone, so that a wrong doc string or table can be explained.
        var bindings = OurBindings(step.StepDefinitionType).Where(binding => binding.Regex.IsMatch(text)).ToList();
        if (bindings.Count == 0)
        {
            return null;
        }

        var given = StepBlock.Under(step);
        var fitting = bindings.FindAll(binding => StepBlock.TakenBy(binding) == given);
        if (fitting.Count == 0)
        {
            throw given.NotTaken(step.Text, bindings.Select(StepBlock.TakenBy));
        }

        // A value can hold the words of another step. The path before it then ends at the first quote that it can.
        return fitting.Select(binding => MatchOf(binding, step, text)).OrderBy(LengthOfFirstArgument).First();
    }

    private BindingMatch MatchOf(IStepDefinitionBinding binding, StepInstance step, string text)
    {
        var arguments = calculator.CalculateArguments(binding.Regex.Match(text), step, binding);
        return new BindingMatch(binding, scopeMatches: 0, arguments, step.StepContext);
    }
}

using System.Collections.Concurrent;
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

    /// <summary>An outline can make any number of texts, so those that are kept need a limit.</summary>
    private const int MostTexts = 1000;

    private readonly StepDefinitionMatchService _reqnroll = new(registry, converter, errors, calculator);

    // The bindings do not change during a run, and most steps are written the same in many scenarios.
    private readonly ConcurrentDictionary<StepDefinitionType, Bindings> _bindingsByType = new();
    private readonly ConcurrentDictionary<(StepDefinitionType, string), List<TextMatch>> _matchesOfText = new();

    public IEnumerable<IStepDefinitionBinding> OurBindings(StepDefinitionType type) => BindingsOf(type).Ours;

    /// <summary>The team's bindings that fit, each method once.</summary>
    public List<BindingMatch> Theirs(StepInstance step, CultureInfo culture) =>
        BindingsOf(step.StepDefinitionType).Theirs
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
    public int FixedLengthInOurs(StepInstance step) => MatchesOf(step.StepDefinitionType, step.Text)
        .Select(found => FixedLengthOf(found.Match))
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

    private Bindings BindingsOf(StepDefinitionType type) => _bindingsByType.GetOrAdd(type, ReadBindings);

    private Bindings ReadBindings(StepDefinitionType type)
    {
        var all = registry.GetConsideredStepDefinitions(type).ToList();
        return new Bindings(Ours: all.FindAll(IsOurs), Theirs: all.FindAll(binding => !IsOurs(binding)));
    }

    /// <summary>Our bindings that fit a text, whatever stands under it.</summary>
    private List<TextMatch> MatchesOf(StepDefinitionType type, string text)
    {
        if (_matchesOfText.TryGetValue((type, text), out var known))
        {
            return known;
        }

        if (_matchesOfText.Count >= MostTexts)
        {
            _matchesOfText.Clear();
        }

        var matches = OurBindings(type)
            .Where(binding => binding.Regex.IsMatch(text))
            .Select(binding => new TextMatch(binding, binding.Regex.Match(text), StepBlock.TakenBy(binding)))
            .ToList();
        _matchesOfText[(type, text)] = matches;
        return matches;
    }

    private BindingMatch? Ours(StepInstance step, string text)
    {
        // Ours are matched by their text alone, so that a wrong doc string or table can be explained.
        var matches = MatchesOf(step.StepDefinitionType, text);
        if (matches.Count == 0)
        {
            return null;
        }

        var given = StepBlock.Under(step);
        var fitting = matches.FindAll(found => found.Takes == given);
        if (fitting.Count == 0)
        {
            throw given.NotTaken(step.Text, matches.Select(found => found.Takes));
        }

        // Several fit if a quoted value holds the words of another step. The wrong one takes a part of that value for
        // its path, so the one with the shortest first argument is meant.
        return fitting.Select(found => MatchOf(found, step)).OrderBy(LengthOfFirstArgument).First();
    }

    private BindingMatch MatchOf(TextMatch found, StepInstance step)
    {
        var arguments = calculator.CalculateArguments(found.Match, step, found.Binding);
        return new BindingMatch(found.Binding, scopeMatches: 0, arguments, step.StepContext);
    }

    private sealed record Bindings(List<IStepDefinitionBinding> Ours, List<IStepDefinitionBinding> Theirs);

    private sealed record TextMatch(IStepDefinitionBinding Binding, Match Match, StepBlock Takes);
}

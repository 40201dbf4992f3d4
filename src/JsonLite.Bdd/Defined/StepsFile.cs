using System.Globalization;
using System.Text;
using Gherkin;
using Gherkin.CucumberMessages;
using Io.Cucumber.Messages.Types;
using JsonLite.Documents;

namespace JsonLite.Bdd.Defined;

/// <summary>Reads the definitions of one <c>.steps</c> file.</summary>
internal sealed class StepsFile(string path)
{
    private const string OnceTag = "@once";

    private string FileName => Path.GetFileName(path);

    /// <param name="language">The language of a file that names none.</param>
    public List<Definition> Read(CultureInfo language)
    {
        var origin = new Origin("steps file", FileName) { Language = "Gherkin" };
        var bytes = InputBytes.FromFile(path, origin, JsonLimits.Default);
        string text;
        try
        {
            text = Encoding.UTF8.GetString(TextDecoding.ToUtf8(bytes, origin));
        }
        catch (JsonLiteException error)
        {
            // Any bytes can be read as Latin-1, which is also the likeliest code page.
            return Salvage(Encoding.Latin1.GetString(bytes), error.Message).ToList();
        }

        try
        {
            return DefinitionsIn(Parse(text, language)).ToList();
        }
        catch (ParserException error)
        {
            return Salvage(text, Explain(error)).ToList();
        }
    }

    // Gherkin knows "de", but not "de-AT", and "zh-CN", but not "zh".
    private static TokenMatcher MatcherFor(CultureInfo language)
    {
        try
        {
            new GherkinDialectProvider().GetDialect(language.Name, location: null);
            return new TokenMatcher(language.Name);
        }
        catch (NoSuchLanguageException)
        {
            return new TokenMatcher(language.TwoLetterISOLanguageName);
        }
    }

    private Feature? Parse(string text, CultureInfo language)
    {
        var parsed = new Parser().Parse(new TokenScanner(new StringReader(text)), MatcherFor(language));
        var converter = new AstMessagesConverter(new IncrementingIdGenerator());
        return converter.ConvertGherkinDocumentToEventArgs(parsed, FileName).Feature;
    }

    private IEnumerable<Definition> DefinitionsIn(Feature? feature)
    {
        if (feature is null)
        {
            yield break;
        }

        var ofFeature = new Heritage(feature.Tags, Background: []);
        foreach (var child in feature.Children)
        {
            ofFeature = ofFeature.With(child.Background);
            if (child.Scenario is not null)
            {
                yield return Define(child.Scenario, ofFeature);
            }

            foreach (var definition in DefinitionsIn(child.Rule, ofFeature))
            {
                yield return definition;
            }
        }
    }

    private IEnumerable<Definition> DefinitionsIn(Rule? rule, Heritage ofFeature)
    {
        if (rule is null)
        {
            yield break;
        }

        var ofRule = ofFeature with { Tags = [.. ofFeature.Tags, .. rule.Tags] };
        foreach (var child in rule.Children)
        {
            ofRule = ofRule.With(child.Background);
            if (child.Scenario is not null)
            {
                yield return Define(child.Scenario, ofRule);
            }
        }
    }

    private Definition Define(Scenario scenario, Heritage heritage)
    {
        List<Step> steps = [.. heritage.Background, .. scenario.Steps];
        var tags = heritage.Tags.Concat(scenario.Tags).Select(tag => tag.Name);
        return new Definition(scenario.Name, path, scenario.Location.Line)
        {
            Steps = steps,
            RunsOnce = tags.Contains(OnceTag, StringComparer.OrdinalIgnoreCase),
            Fault = DefinitionFaults.Of(scenario, steps, FileName),
        };
    }

    private string Explain(ParserException error)
    {
        var first = (error as CompositeParserException)?.Errors.First() ?? error;
        var line = first.Location?.Line ?? 1;

        // Gherkin's message starts with "(line:column): ".
        var cause = JsonText.Printable(first.Message.Split("): ", count: 2)[^1]);
        return $"{FileName}:{line} is not valid Gherkin: {cause}. "
            + "A steps file starts with \"Feature:\", and has a \"Scenario:\" for each step that it defines.";
    }

    // A step that a broken file defines must fail with that cause, and not be undefined or be taken for one of ours.
    private IEnumerable<Definition> Salvage(string text, string fault)
    {
        var lines = text.Split('\n');
        for (var index = 0; index < lines.Length; index++)
        {
            var keywordAndName = lines[index].Split(':', count: 2, StringSplitOptions.TrimEntries);
            var mayBeScenario = keywordAndName.Length > 1 && keywordAndName[0].Replace(" ", "").All(char.IsLetter);
            if (mayBeScenario)
            {
                yield return new Definition(keywordAndName[1], path, index + 1) { Fault = fault };
            }
        }
    }

    /// <summary>What a scenario takes over from its feature and its rule.</summary>
    private sealed record Heritage(List<Tag> Tags, List<Step> Background)
    {
        public Heritage With(Background? background)
        {
            if (background is null)
            {
                return this;
            }

            return this with { Background = [.. Background, .. background.Steps] };
        }
    }
}

using System.Diagnostics;
using JsonLite.Bdd.Lookup;
using JsonLite.Bdd.Running;
using JsonLite.Bdd.Scopes;
using JsonLite.Bdd.State;
using JsonLite.Http.Projects;
using Reqnroll;
using Reqnroll.Bindings;
using Reqnroll.Infrastructure;

namespace JsonLite.Bdd.Defined;

/// <summary>Runs a defined step: each of its steps in turn, until one fails.</summary>
[StackTraceHidden]
internal sealed class DefinitionRunner(
    Project project,
    IContextManager contexts,
    ScenarioScope scope,
    DefinitionSearch definitions,
    InnerStepMatcher matcher,
    BindingCaller caller,
    OnceRunner once)
{
    private readonly HashSet<Definition> _running = [];

    // A step that runs once has a state of its own, so this is looked up each time.
    private Scenario Scenario => scope.Resolve<Scenario>();

    /// <param name="definition">The step to run.</param>
    /// <param name="call">The step that names it.</param>
    public async Task CallAsync(Definition definition, StepInstance call)
    {
        var arguments = ReadArguments(definition, call);
        if (!_running.Add(definition))
        {
            throw definition.UsesItself();
        }

        try
        {
            if (definition.RunsOnce)
            {
                await once.RunAsync(definition, arguments, () => RunStepsAsync(definition, arguments, call));
            }
            else
            {
                await RunStepsAsync(definition, arguments, call);
            }
        }
        finally
        {
            _running.Remove(definition);
        }
    }

    private CallArguments ReadArguments(Definition definition, StepInstance call)
    {
        if (definition.Fault is not null)
        {
            throw new JsonLiteException(definition.Fault);
        }

        var block = StepBlock.Under(call);
        if (block != StepBlock.Nothing)
        {
            throw block.NotTaken(call.Text, [StepBlock.Nothing]);
        }

        var arguments = definition.Name.ArgumentsOf(call.Text);
        scope.Resolve<StepRunner>().Prepare(() => arguments = arguments.ConvertAll(Fill));
        return new CallArguments(arguments);
    }

    private Argument Fill(Argument argument) => argument.Fill(Scenario.Variables);

    private async Task RunStepsAsync(Definition definition, CallArguments arguments, StepInstance call)
    {
        var scenario = Scenario;
        var callersArguments = scenario.Memory.Arguments;
        var callersFiles = scenario.Context.Files;
        scenario.Memory.Arguments = arguments.AsVariables;
        scenario.Context.Files = callersFiles.From(Path.GetRelativePath(project.Root, definition.Folder));
        try
        {
            var type = call.StepDefinitionType;
            foreach (var written in definition.Steps)
            {
                var step = new BoundStep(written, arguments, type, call.StepContext);
                await RunWithTrailAsync(step, definition);
                type = step.Type;
            }
        }
        finally
        {
            scenario.Memory.Arguments = callersArguments;
            scenario.Context.Files = callersFiles;
        }
    }

    private async Task RunWithTrailAsync(BoundStep step, Definition owner)
    {
        try
        {
            await RunAsync(step, new InnerStep(owner.FileName, step.Written));
        }
        catch (Exception error)
        {
            var line = Trail.Line(owner.PlaceOf(step.Written), step.Shown, Scenario.Secrets.Masks);
            throw InnerStepException.Through(line, WithValues(error, step.Arguments), Scenario.Secrets.Snapshot());
        }
    }

    // A report's headline quotes its step, which has a variable in the place of each argument.
    private Exception WithValues(Exception error, CallArguments arguments)
    {
        if (error is not MismatchException)
        {
            return error;
        }

        var masks = Scenario.Secrets.Masks;
        return new MismatchException(arguments.Fill(error.Message, text => Trail.Show(text, masks)));
    }

    // The order is that of a feature's steps: the team's C#, then a defined step, and then ours.
    private Task RunAsync(BoundStep step, InnerStep place)
    {
        var theirs = matcher.Theirs(step);
        if (theirs is not null)
        {
            return CallBindingAsync(theirs, step.ForTheirs(step.Filled), place);
        }

        var instance = step.ForOurs();
        var definition = definitions.Find(instance);
        if (definition is not null)
        {
            return CallAsync(definition, instance);
        }

        return CallBindingAsync(matcher.Ours(step), instance, place);
    }

    // A binding that asks Reqnroll for the running step is told of this one.
    private async Task CallBindingAsync(BindingMatch match, StepInstance step, InnerStep place)
    {
        var info = new StepInfo(step.StepDefinitionType, step.Text, step.TableArgument, step.MultilineTextArgument)
        {
            StepInstance = step,
            BindingMatch = match,
        };
        contexts.InitializeStepContext(info);
        contexts.StepContext[nameof(InnerStep)] = place;
        try
        {
            await caller.CallAsync(match);
        }
        finally
        {
            contexts.CleanupStepContext();
        }
    }
}

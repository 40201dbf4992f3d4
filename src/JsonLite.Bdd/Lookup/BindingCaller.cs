using Reqnroll.Bindings;
using Reqnroll.ErrorHandling;
using Reqnroll.Infrastructure;
using Reqnroll.Tracing;

namespace JsonLite.Bdd.Lookup;

/// <summary>
/// Calls a binding from inside a step, with its arguments converted as Reqnroll converts them. Reqnroll's own way to
/// run a step from a step would swallow its failure.
/// </summary>
internal sealed class BindingCaller(
    IContextManager contexts,
    IStepArgumentTypeConverter converter,
    IAsyncBindingInvoker invoker,
    IErrorProvider errors,
    ITestTracer tracer)
{
    public async Task CallAsync(BindingMatch match)
    {
        var parameters = match.StepBinding.Method.Parameters.ToList();
        if (parameters.Count != match.Arguments.Length)
        {
            throw errors.GetParameterCountError(match, match.Arguments.Length);
        }

        var culture = contexts.FeatureContext.BindingCulture;
        var arguments = new object[parameters.Count];
        for (var index = 0; index < arguments.Length; index++)
        {
            var given = match.Arguments[index].Value;
            arguments[index] = await converter.ConvertAsync(given, parameters[index].Type, culture);
        }

        await invoker.InvokeBindingAsync(match.StepBinding, contexts, arguments, tracer, new DurationHolder());
    }
}

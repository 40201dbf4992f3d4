using System.Reflection;
using JsonLite.Bdd.Scopes;
using Reqnroll.BoDi;
using Reqnroll.Infrastructure;

namespace JsonLite.Bdd.Plugin;

/// <summary>
/// Keeps our types away from a team's own container, such as Microsoft's or Autofac, which does not know them.
/// </summary>
/// <param name="theirs">The resolver that Reqnroll would use without us.</param>
internal sealed class BindingResolver(ITestObjectResolver theirs) : ITestObjectResolver
{
    public object ResolveBindingInstance(Type bindingType, IObjectContainer container)
    {
        if (bindingType.Assembly == typeof(ApiContext).Assembly)
        {
            return ResolveOurs(bindingType, container);
        }

        if (theirs is TestObjectResolver)
        {
            return theirs.ResolveBindingInstance(bindingType, container);
        }

        return ResolveInTheirContainer(bindingType, container);
    }

    private static object ResolveOurs(Type type, IObjectContainer container)
    {
        var isInScenario = container.IsRegistered<ScenarioScope>();
        if (isInScenario && type != typeof(ApiContext))
        {
            return container.Resolve<ScenarioScope>().Resolve(type);
        }

        return container.Resolve(type);
    }

    private static ConstructorInfo? ConstructorWithApiContext(Type type) => type.GetConstructors()
        .Where(constructor => constructor.GetParameters().Any(taken => taken.ParameterType == typeof(ApiContext)))
        .MaxBy(constructor => constructor.GetParameters().Length);

    private object ResolveInTheirContainer(Type type, IObjectContainer container)
    {
        var constructor = ConstructorWithApiContext(type);
        if (constructor is null)
        {
            return theirs.ResolveBindingInstance(type, container);
        }

        if (container.IsRegistered(type))
        {
            return container.Resolve(type);
        }

        try
        {
            return theirs.ResolveBindingInstance(type, container);
        }
        catch (Exception)
        {
            // Their container has not been told of ApiContext. If something else is amiss, it fails here again.
            return Construct(constructor, container);
        }
    }

    // The other arguments come from their container, and the instance lasts as long as the scenario.
    private object Construct(ConstructorInfo constructor, IObjectContainer container)
    {
        var arguments = constructor.GetParameters()
            .Select(parameter => ResolveBindingInstance(parameter.ParameterType, container))
            .ToArray();
        var instance = constructor.Invoke(BindingFlags.DoNotWrapExceptions, binder: null, arguments, culture: null);
        container.RegisterInstanceAs(instance, constructor.DeclaringType, dispose: true);
        return instance;
    }
}

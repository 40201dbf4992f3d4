using System.Collections.Concurrent;
using System.Reflection;
using Reqnroll.BoDi;

namespace JsonLite.Bdd.Scopes;

/// <summary>
/// One instance of each of our state and binding classes, made on first use through its constructor. Reqnroll's
/// container would do the same, but a scenario needs some thirty, and that took longer than all of its checks.
/// </summary>
/// <param name="container">Gives Reqnroll's objects, and those of ours that outlive a scenario.</param>
internal sealed class StateSet(IObjectContainer container)
{
    /// <summary>How to make each class. It is null for one that the container gives.</summary>
    private static readonly ConcurrentDictionary<Type, Recipe?> Recipes = new();

    private readonly Dictionary<Type, object> _instances = [];

    public void Add<T>(T instance)
        where T : notnull => _instances.Add(typeof(T), instance);

    public T Resolve<T>() => (T)Resolve(typeof(T));

    public object Resolve(Type type)
    {
        // A user's hook may hand its ApiContext to other threads.
        lock (_instances)
        {
            if (!_instances.TryGetValue(type, out var instance))
            {
                instance = Create(type);
                _instances.Add(type, instance);
            }

            return instance;
        }
    }

    private static Recipe? FindRecipe(Type type, IObjectContainer container)
    {
        if (type.Assembly != typeof(StateSet).Assembly)
        {
            return null;
        }

        for (var level = container; level is not null; level = (level as ObjectContainer)?.BaseContainer)
        {
            if (level.IsRegistered(type))
            {
                return null;
            }
        }

        var constructor = type.GetConstructors().Single();
        var parameters = Array.ConvertAll(constructor.GetParameters(), parameter => parameter.ParameterType);
        return new Recipe(ConstructorInvoker.Create(constructor), parameters);
    }

    private object Create(Type type)
    {
        var recipe = Recipes.GetOrAdd(type, FindRecipe, container);
        if (recipe is null)
        {
            return container.Resolve(type);
        }

        object?[] arguments = Array.ConvertAll(recipe.Parameters, Resolve);
        return recipe.Constructor.Invoke(arguments.AsSpan());
    }

    private sealed record Recipe(ConstructorInvoker Constructor, Type[] Parameters);
}

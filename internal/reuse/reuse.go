// Package reuse appends pointers to a slice of effects without allocating, by
// finding a value of the wanted type among those that earlier steps left beyond
// the slice's length.
package reuse

import (
	"reflect"
	"slices"

	"github.com/tetrasup/tetrasup/entity"
)

// reach bounds every search, so that a long list of effects costs linear time.
// A list of that length takes new values only: whether it has a spare one
// already could not be told.
const reach = 64

// Spare returns the values beyond the list's length that are worth searching.
func Spare(list []entity.Effect) []entity.Effect {
	if len(list) >= reach {
		return nil
	}
	return list[len(list):min(cap(list), len(list)+reach)]
}

// Has reports whether a spare value is in the list already, as it can be after a
// caller has filtered the list in place.
func Has[P comparable](list []entity.Effect, p P) bool {
	for _, e := range list {
		if q, ok := e.(P); ok && q == p {
			return true
		}
	}
	return false
}

// Take appends spare value i to the list.
func Take(list *[]entity.Effect, i int) {
	n := len(*list)
	if i > 0 {
		all := (*list)[:n+i+1]
		all[n], all[n+i] = all[n+i], all[n]
	}
	*list = (*list)[:n+1]
}

// Push appends a new value, and keeps the spare one that was in its place.
func Push(list *[]entity.Effect, e entity.Effect) {
	spare := Spare(*list)
	free := slices.Index(spare, nil)
	if free < 0 && len(spare) < reach && len(*list) < reach {
		*list = slices.Grow((*list)[:cap(*list)], 16)[:len(*list)]
		free, spare = len(spare), Spare(*list)
	}
	if free > 0 {
		spare[free] = spare[0]
	}
	*list = append(*list, e)
}

// Add appends a *T and returns it. It may hold what it held before.
func Add[T any, P interface {
	*T
	entity.Effect
}](list *[]entity.Effect) P {
	for i, e := range Spare(*list) {
		if p, ok := e.(P); ok && !Has(*list, p) {
			Take(list, i)
			return p
		} else if e == nil {
			break
		}
	}
	p := P(new(T))
	Push(list, p)
	return p
}

// Copy appends a shallow copy of e, whatever its type.
func Copy(list *[]entity.Effect, e entity.Effect) {
	from, kind := reflect.ValueOf(e), reflect.TypeOf(e)
	for i, spare := range Spare(*list) {
		if spare == nil {
			break
		}
		if reflect.TypeOf(spare) == kind && !Has(*list, spare) {
			Take(list, i)
			reflect.ValueOf(spare).Elem().Set(from.Elem())
			return
		}
	}
	to := reflect.New(kind.Elem())
	to.Elem().Set(from.Elem())
	Push(list, to.Interface().(entity.Effect))
}

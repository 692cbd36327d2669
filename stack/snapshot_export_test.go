package stack

import "reflect"

// Version is the snapshot format that this release writes.
const Version = version

// The stored types that are not exported.
var (
	MSType       = reflect.TypeFor[msSnapshot]()
	TransferType = reflect.TypeFor[luggage]()
	OfferType    = reflect.TypeFor[offer]()
)

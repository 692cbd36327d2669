package stack

import "reflect"

const (
	Version   = version // the snapshot format that this release writes
	PartCount = int(partCount)
)

// The stored types that are not exported.
var (
	MSType       = reflect.TypeFor[msSnapshot]()
	TransferType = reflect.TypeFor[luggage]()
	OfferType    = reflect.TypeFor[offer]()
)

package stack_test

import (
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"unsafe"

	"github.com/tetrasup/tetrasup/bitio"
	"github.com/tetrasup/tetrasup/callreport"
	"github.com/tetrasup/tetrasup/completion"
	"github.com/tetrasup/tetrasup/entity"
	"github.com/tetrasup/tetrasup/forwarding"
	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/pdu/cmce"
	"github.com/tetrasup/tetrasup/pdu/isiss"
	"github.com/tetrasup/tetrasup/stack"
	"github.com/tetrasup/tetrasup/timers"
)

// dice turns a fuzzer's bytes into events, most of which nearly make sense. It
// gives zeros once the bytes are used up.
type dice []byte

func seededDice(seed uint64, n int) dice {
	random, d := rand.New(rand.NewPCG(seed, 392)), make(dice, n)
	for i := range d {
		d[i] = byte(random.Uint32())
	}
	return d
}

func (d *dice) roll(n int) (v int) {
	if len(*d) > 0 {
		v, *d = int((*d)[0])%n, (*d)[1:]
	}
	return v
}

func pick[T any](d *dice, from ...T) T { return from[d.roll(len(from))] }

func (d *dice) user() pdu.TSI {
	return pick(d, ann, ann, ann, bob, busy, off, away, visitor, remote, remote, stranger, group, gateway, pdu.TSI{})
}

func (d *dice) number() int64 {
	switch v := int64(d.roll(256)); {
	case v < 90:
		return 0
	case v < 190:
		return 1 + v%3
	case v < 240:
		return v % 8
	case v < 250:
		return int64(d.roll(256))
	}
	return pick[int64](d, -1, 1<<14, 1<<24, math.MaxInt32, math.MaxInt64, math.MinInt64)
}

func (d *dice) bytes() []byte {
	b := make([]byte, d.roll(24))
	for i := range b {
		b[i] = byte(d.roll(256))
	}
	return b
}

// fill gives a value to v, and to its exported fields.
func (d *dice) fill(v reflect.Value) {
	switch p := v.Addr().Interface().(type) {
	case *pdu.Tail:
	case *pdu.TSI:
		*p = d.user()
	case *pdu.MNI:
		*p = pick(d, here, there, there, yonder, 0)
	case *pdu.SSType:
		*p = pick(d, pdu.CCBS, pdu.CCNR, 0, 63)
	case *pdu.Manufacturer:
		*p = 255
	case *pdu.DisconnectCause:
		*p = pick(d, pdu.CauseBusy, pdu.CauseNotReachable, pdu.CauseTimerExpiry, pdu.CauseSSSpecific, 0)
	case *pdu.Notification:
		*p = pick(d, 0, pdu.NotifyHeld, pdu.NotifyRetrieved, pdu.NotifyForwarded, pdu.NotifyCFU, pdu.NotifyCFNRy, 200)
	case *pdu.Party:
		*p = pick(d, pdu.Party{TSI: d.user()}, pdu.Party{TSI: remote}, pdu.Party{TSI: ann}, outsider)
	case *completion.Reference:
		*p = pick(d, reference(ann, remote), reference(remote, busy), reference(d.user(), d.user()), fromISDN, toISDN)
		p.ID += completion.ID(d.number())
	case *completion.Address:
		*p = completion.AddressOf(made[pdu.Party](d))
	case *forwarding.Target:
		*p = forwarding.TargetOf(made[pdu.Party](d))
	case *timers.Deadline:
		*p = timers.Deadline{At: pick(d, epoch, epoch+30e9, epoch+3600e9, 0, 1<<62), Timer: timers.ID(d.roll(len(timers.All()) + 1))}
	case *bitio.Bits:
		if *p = (bitio.Bits{}); d.roll(2) == 1 {
			*p = tryEncode(&isiss.CallRelated{PDUs: d.pdus()})
		}
	default:
		d.fillByKind(v)
	}
}

func (d *dice) fillByKind(v reflect.Value) {
	switch {
	case v.CanInt():
		v.SetInt(d.number())
	case v.CanUint():
		v.SetUint(uint64(d.number()))
	case v.Kind() == reflect.Bool:
		v.SetBool(d.roll(3) == 1)
	case v.Kind() == reflect.Slice:
		n := d.roll(3)
		v.Set(reflect.MakeSlice(v.Type(), n, n))
		for i := range n {
			d.fill(v.Index(i))
		}
	case v.Kind() == reflect.Struct:
		for i := range v.NumField() {
			if v.Field(i).CanSet() {
				d.fill(v.Field(i))
			}
		}
	}
}

func made[T any](d *dice) (v T) {
	d.fill(reflect.ValueOf(&v).Elem())
	return v
}

// like returns a new, filled value of the type that p points to.
func like[P any](d *dice, p P) P {
	v := reflect.New(reflect.TypeOf(p).Elem())
	d.fill(v.Elem())
	return v.Interface().(P)
}

func tryEncode(m pdu.Message) bitio.Bits {
	var w bitio.Writer
	_ = m.Encode(&w) // it then writes nothing
	return w.Bits()
}

// sound returns a filled PDU, less the last fields if the wire cannot carry them.
func (d *dice) sound(of []pdu.Message, finish func(reflect.Value)) bitio.Bits {
	m := like(d, pick(d, of...))
	v := reflect.ValueOf(m).Elem()
	for i := v.NumField() - 1; ; i-- {
		finish(v)
		if b := tryEncode(m); b.Len() > 0 || i < 0 {
			return b
		}
		v.Field(i).SetZero()
	}
}

var ssPDUs = slices.Concat(hold.PDUs(), callreport.PDUs(), completion.PDUs(), forwarding.PDUs(), forwarding.PDUs(), pdu.PDUs())

func (d *dice) pdus() (all []bitio.Bits) {
	for range pick(d, 1, 1, 1, 2, 3) {
		b := d.sound(ssPDUs, func(v reflect.Value) {
			if service := v.FieldByName("Service"); v.FieldByName("Manufacturer").IsValid() {
				service.SetUint(63)
				v.FieldByName("Manufacturer").SetUint(255)
			} else if service.IsValid() && service.Uint()%63 == 0 {
				service.SetUint(uint64(pick(d, pdu.CCBS, pdu.CCNR, pdu.HOLD, pdu.CR)))
			}
		})
		if b.Len() == 0 {
			b = bitio.FromBytes(append(d.bytes(), 0))
		}
		all = append(all, b)
	}
	return all
}

// inCall returns any CMCE PDU, with Facility elements if it can have them.
func (d *dice) inCall(of []pdu.Message, contents func(bitio.Bits) bitio.Bits) bitio.Bits {
	var tail pdu.Tail
	for _, b := range d.pdus() {
		tail.Elements = append(tail.Elements, pdu.Element{ID: pdu.ElementFacility, Contents: contents(b)})
	}
	return d.sound(of, func(v reflect.Value) {
		if field := v.FieldByName("Tail"); field.IsValid() {
			field.Set(reflect.ValueOf(tail))
		}
	})
}

func (d *dice) isi() *stack.ISI {
	e := &stack.ISI{From: pick(d, there, yonder), To: here}
	if d.roll(6) == 5 {
		e.User, e.Call, e.Bits = d.user(), pdu.CallID(d.number()), tryEncode(&isiss.CallRelated{Routeing: isiss.CallRouteing(d.roll(2)), PDUs: d.pdus()})
		return e
	}
	c := isiss.CallUnrelated{Routeing: pick[isiss.Routeing](d, 3, 3, 3, 2, 6, 0, 1, 5), PDUs: d.pdus()}
	to, from := d.user(), d.user()
	if m, err := new(completion.Codec).Decode(c.PDUs[0]); err == nil {
		if _, ref, back, ok := completion.ReferenceOf(m); ok && back {
			to, from = ref.Calling.TSI, ref.Called.TSI
		} else if ok {
			to, from = ref.Called.TSI, ref.Calling.TSI
		}
	}
	if c.Routeing&1 != 0 {
		c.Destination = isiss.AddressOf(to)
	}
	if c.Routeing&2 != 0 {
		c.Source = isiss.AddressOf(from)
	}
	e.Bits = tryEncode(&c)
	return e
}

var (
	swmiEvents = []entity.Event{new(entity.Setup), new(entity.Alerting), new(entity.Connected), new(entity.Redirected), new(entity.Released),
		new(entity.StatusChanged), new(entity.Registered), new(entity.Roamed), new(entity.Migrated), new(entity.ProfileChanged),
		new(entity.Acknowledged), new(hold.Signal), new(hold.Relocated), new(hold.ExternalHold), new(completion.ISDN),
		new(forwarding.Manage), new(forwarding.SDS), new(stack.Transfer)}
	msEvents = []entity.Event{new(hold.InvokeRequest), new(hold.RetrieveRequest), new(hold.InterrogateRequest), new(callreport.ReportRequest),
		new(completion.InvokeRequest), new(completion.AcceptRequest), new(completion.CancelRequest), new(completion.ListRequest),
		new(forwarding.ManageRequest), new(entity.CallCleared), new(entity.CallRenamed), new(entity.Roamed), new(entity.Migrated)}
)

func (d *dice) swmiEvent() entity.Event {
	switch d.roll(10) {
	case 0:
		return &stack.Uplink{From: d.user(), Bits: tryEncode(&cmce.UFacility{Routeing: pick[cmce.Routeing](d, 0, 0, 1, 2), PDUs: d.pdus()})}
	case 1:
		return &stack.Uplink{From: d.user(), Call: pdu.CallID(d.number()), Bits: d.inCall(cmce.UplinkPDUs(), func(b bitio.Bits) bitio.Bits {
			return tryEncode(&cmce.Facility{Routeing: pick[cmce.CallRouteing](d, 0, 0, 1, 2), PDU: b})
		})}
	case 2, 3:
		return d.isi()
	case 4:
		return &stack.ISIError{ISI: *d.isi(), Problem: entity.Problem(d.number())}
	case 5:
		raw := bitio.FromBytes(d.bytes())
		return pick[entity.Event](d, &stack.Uplink{From: ann, Call: 1, Bits: raw}, &stack.ISI{From: there, To: here, User: ann, Call: pdu.CallID(d.roll(2)), Bits: raw})
	}
	return like(d, pick(d, swmiEvents...))
}

func (d *dice) msEvent() entity.Event {
	switch to := pick(d, ann, ann, ann, group); d.roll(8) {
	case 0, 1:
		return &stack.Downlink{To: to, Bits: tryEncode(&cmce.DFacility{PDUs: d.pdus()})}
	case 2, 3:
		return &stack.Downlink{To: to, Bits: d.inCall(cmce.DownlinkPDUs(), func(b bitio.Bits) bitio.Bits { return b })}
	case 4:
		return &stack.Downlink{To: to, Bits: bitio.FromBytes(d.bytes())}
	}
	return like(d, pick(d, msEvents...))
}

// tamper changes one part of v, exported or not, or copies one array element to another.
func (d *dice) tamper(v reflect.Value) {
	v = reflect.NewAt(v.Type(), unsafe.Pointer(v.UnsafeAddr())).Elem()
	switch _, deadline := v.Interface().(timers.Deadline); {
	case v.Type() == reflect.TypeFor[bitio.Bits]():
	case deadline && d.roll(2) == 0:
		d.fill(v)
	case v.Kind() == reflect.Struct && v.NumField() > 0:
		d.tamper(v.Field(d.roll(v.NumField())))
	case v.Kind() == reflect.Array && d.roll(4) == 0:
		for i := range d.roll(v.Len()) + 1 {
			v.Index(i).Set(v.Index(0))
			if i > 0 {
				d.tamper(v.Index(i))
			}
		}
	case v.Kind() == reflect.Array:
		d.tamper(v.Index(pick(d, 0, 0, d.roll(v.Len()))))
	default:
		d.fill(v)
	}
}

package stack

// States returns a pointer to each machine's state.
func (m *MS) States() []any {
	s := &m.state
	return []any{&s.hold, &s.affected, &s.report, &s.ccbs, &s.ccnr, &s.forwarding}
}

// States returns a pointer to the state of each machine that is not idle.
func (s *SwMI) States() (states []any) {
	for u := range s.users.inOrder() {
		for _, state := range []any{u.hold, u.retained, u.reported, u.presenting, u.stored, u.queueA, u.queueB, u.incoming, u.outgoing, u.settings} {
			if !isNil(state) {
				states = append(states, state)
			}
		}
		for i := 0; u.offers != nil && i < len(*u.offers); i++ {
			states = append(states, &(*u.offers)[i])
		}
	}
	return states
}
